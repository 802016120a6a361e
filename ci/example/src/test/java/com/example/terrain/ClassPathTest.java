package com.example.terrain;

import static org.junit.jupiter.api.Assertions.assertThrows;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ClassPathTest {
  @ParameterizedTest
  @ValueSource(strings = {"org.testcontainers.Testcontainers", "picocli.CommandLine"})
  void depthgaugeDoesNotBring(String name) {
    assertThrows(ClassNotFoundException.class, () -> Class.forName(name));
  }
}
