package dev.depthgauge.device.gl.program;

import dev.depthgauge.device.program.CText;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** C text in the making: functions, and the definitions and helpers that they turn out to need. */
final class Listing {
  private static final int WIDTH = 120;
  private static final Pattern HELPER_NAME = Pattern.compile("\\w+\\(");

  /** Each may call those before it. */
  private static final List<String> HELPERS =
      List.of(
          """
          static GLuint texture(GLenum binding) {
            GLuint name; glGenTextures(1, &name); glBindTexture(binding, name);
            if (binding == GL_TEXTURE_2D_MULTISAMPLE) return name;
            glTexParameteri(binding, GL_TEXTURE_MIN_FILTER, GL_NEAREST);
            glTexParameteri(binding, GL_TEXTURE_MAG_FILTER, GL_NEAREST);
            return name;
          }
          """,
          """
          static GLuint build(const char *vertex, const char *fragment) {
            GLuint program = glCreateProgram();
            for (int i = 0; i < 2; i++) {
              GLuint shader = glCreateShader(i ? GL_FRAGMENT_SHADER : GL_VERTEX_SHADER);
              glShaderSource(shader, 1, i ? &fragment : &vertex, NULL); glCompileShader(shader); glAttachShader(program, shader);
            }
            GLint linked; glLinkProgram(program); glGetProgramiv(program, GL_LINK_STATUS, &linked);
            if (!linked) driver_error("a shader");
            return program;
          }
          """,
          """
          static void feed(GLuint attribute, const void *data, size_t size) {
            GLuint buffer; glGenBuffers(1, &buffer); glBindBuffer(GL_ARRAY_BUFFER, buffer);
            glBufferData(GL_ARRAY_BUFFER, size, data, GL_STATIC_DRAW);
            glEnableVertexAttribArray(attribute);
          }
          """,
          """
          static void number_triangles(int count) {
            GLint *numbers = calloc(3 * count + 1, sizeof *numbers);
            for (int i = 0; i < 3 * count; i++) numbers[i] = i / 3;
            feed(1, numbers, 3 * count * sizeof *numbers);
            glVertexAttribIPointer(1, 1, GL_INT, 0, NULL);
            free(numbers);
          }
          """,
          """
          static void draw(const float *corners, int triangles) {
            feed(0, corners, 9 * triangles * sizeof *corners);
            glVertexAttribPointer(0, 3, GL_FLOAT, GL_FALSE, 0, NULL);
            glDrawArrays(GL_TRIANGLES, 0, 3 * triangles);
            glDisableVertexAttribArray(0); glDisableVertexAttribArray(1);
          }
          """,
          """
          static void *read_xy(int width, int height, GLenum format, GLenum type, size_t size) {
            static char *pixels;
            pixels = realloc(pixels, size * width * height);
            glReadPixels(0, 0, width, height, format, type, pixels);
            return pixels + (X < width && Y < height ? size * (Y * width + X) : 0);
          }
          """);

  private final List<String> objects = new ArrayList<>();
  private final Map<String, String> constants = new HashMap<>();
  private final Map<String, Integer> counts = new HashMap<>();
  private final StringBuilder definitions = new StringBuilder();
  private final StringBuilder functions = new StringBuilder();
  private final StringBuilder setUp = new StringBuilder();
  private final Map<String, String> shared = new HashMap<>();
  private StringBuilder body = new StringBuilder();
  private boolean lineIsOpen;

  /** The text of a call. Floats and doubles keep every bit. */
  static String text(String function, Object... arguments) {
    return Arrays.stream(arguments)
        .map(Listing::literal)
        .collect(Collectors.joining(", ", function + "(", ")"));
  }

  private static String literal(Object value) {
    if (value instanceof Float number) {
      return CText.of(number.floatValue());
    } else if (value instanceof Double number) {
      return CText.of(number.doubleValue());
    } else if (value instanceof Boolean truth) {
      return truth ? "GL_TRUE" : "GL_FALSE";
    }
    return value.toString();
  }

  /** Writes a function that gives a pixel. */
  void function(String name, Runnable statements) {
    define(name, within(new StringBuilder(), statements));
  }

  /** The same, unless an equal one is there already; gives its name. */
  String sharedFunction(String stem, Runnable statements) {
    return shared.computeIfAbsent(
        within(new StringBuilder(), statements), text -> define(fresh(stem), text));
  }

  private String define(String name, String statements) {
    functions.append("\nstatic struct pixel " + name + "(void) {\n" + statements + "}\n");
    return name;
  }

  /** Writes statements that make objects, which all run before the first scene. */
  void setUp(Runnable statements) {
    within(setUp, statements);
  }

  private String within(StringBuilder other, Runnable statements) {
    StringBuilder outer = body;
    body = other;
    lineIsOpen = false;
    statements.run();
    body = outer;
    lineIsOpen = false;
    return other.toString();
  }

  /** Writes a statement that prepares the next, which may then share its line. */
  void prepare(String statement) {
    int column = body.length() - body.lastIndexOf("\n", body.length() - 2);
    if (lineIsOpen && column + statement.length() <= WIDTH) {
      body.setCharAt(body.length() - 1, ' ');
    } else {
      body.append("  ");
    }
    body.append(statement).append('\n');
    lineIsOpen = true;
  }

  void line(String statement) {
    prepare(statement);
    lineIsOpen = false;
  }

  void call(String function, Object... arguments) {
    line(text(function, arguments) + ";");
  }

  /** Declares a variable for a GL object, and gives its name. */
  String object(String stem) {
    String name = fresh(stem);
    objects.add(name);
    return name;
  }

  /** Defines an array, unless an equal one is there already, and gives its name. */
  String constant(String type, String stem, String value) {
    return constants.computeIfAbsent(
        value,
        key -> {
          String name = fresh(stem);
          definitions.append("static const " + type + " " + name + "[] =" + value + ";\n");
          return name;
        });
  }

  /** Defines floats, so many to a line. */
  String floats(String stem, float[] values, int perLine) {
    StringBuilder value = new StringBuilder(" {");
    for (int i = 0; i < values.length; i++) {
      value.append(i % perLine == 0 && values.length > perLine ? "\n  " : i == 0 ? "" : " ");
      value.append(CText.of(values[i])).append(i + 1 < values.length ? "," : "");
    }
    return constant("float", stem, value + (values.length == 0 ? "0}" : "}"));
  }

  String fresh(String stem) {
    return stem + (counts.merge(stem, 1, Integer::sum) - 1);
  }

  /** The whole text, with the function that opens the device and then makes the objects. */
  String whole(UnaryOperator<String> opening) {
    String code = opening.apply(setUp.toString()) + functions;
    String helpers = "";
    for (int i = HELPERS.size() - 1; i >= 0; i--) {
      String name = HELPER_NAME.matcher(HELPERS.get(i)).results().findFirst().orElseThrow().group();
      if ((helpers + code).contains(name)) {
        helpers = HELPERS.get(i) + "\n" + helpers;
      }
    }
    String variables =
        objects.isEmpty() ? "" : "static GLuint " + String.join(", ", objects) + ";\n";
    return helpers + definitions + variables + "\n" + code;
  }
}
