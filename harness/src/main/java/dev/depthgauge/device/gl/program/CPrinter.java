package dev.depthgauge.device.gl.program;

import static dev.depthgauge.device.gl.call.GlFunction.glSamplerParameteri;

import dev.depthgauge.device.gl.call.Bitfield;
import dev.depthgauge.device.gl.call.Capabilities;
import dev.depthgauge.device.gl.call.Extension;
import dev.depthgauge.device.gl.call.GlEnum;
import dev.depthgauge.device.gl.call.GlFunction;
import dev.depthgauge.device.gl.call.GlObject;
import dev.depthgauge.device.gl.call.GlSink;
import dev.depthgauge.device.gl.call.HostData;
import dev.depthgauge.device.gl.call.ProgramSource;
import dev.depthgauge.device.gl.call.ReadBuffer;
import dev.depthgauge.device.gl.call.StencilBits;
import dev.depthgauge.device.gl.call.Uniform;
import dev.depthgauge.device.program.CText;
import dev.depthgauge.scene.buffer.Target;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;

/**
 * Prints each call as a C statement, in the order given. Programs and samplers alone are made
 * ahead, with the context: they never change, and the back end mostly has them from earlier scenes
 * too.
 */
final class CPrinter implements GlSink {
  private final Capabilities capabilities;
  private final Declarations declarations;
  private final DataText data;
  private final Map<GlObject, String> variables = new HashMap<>(Map.of(GlObject.WINDOW, "0"));
  private final List<Code> setUp = new ArrayList<>();

  /** The groups that are being written, the innermost first. The set-up is the outermost. */
  private final Deque<Code.Group> open = new ArrayDeque<>();

  private boolean usesWindow;

  /** Whether a loop was just written, whose body a statement on its line would seem to be in. */
  private boolean afterLoop;

  CPrinter(Capabilities capabilities, Declarations declarations) {
    this.capabilities = capabilities;
    this.declarations = declarations;
    data =
        new DataText(
            declarations,
            line -> {
              add(line, true);
              afterLoop = true;
            });
    open.push(new Code.Group("set_up", setUp));
  }

  /** Starts the body of a function. Until {@link #endFunction}, calls go there. */
  void beginFunction() {
    open.push(new Code.Group("body", new ArrayList<>()));
  }

  List<Code> endFunction() {
    return open.pop().parts();
  }

  /** The statements that run once, when the context is current. */
  String setUp() {
    return Functions.fill(setUp.stream().map(Code.Statement.class::cast).toList());
  }

  boolean usesWindow() {
    return usesWindow;
  }

  /** Adds a statement that is no GL call. */
  void add(String statement, boolean startsLine) {
    open.element().parts().add(new Code.Statement(statement, startsLine || afterLoop));
    afterLoop = false;
  }

  @Override
  public void call(GlFunction function, Object... arguments) {
    String name = capabilities.entryPoint(function.name());
    if (Extension.bringing(function.name()).isPresent()) {
      declarations.entryPoint(function, name);
    }
    String statement =
        Arrays.stream(arguments)
            .map(this::spell)
            .collect(Collectors.joining(", ", name + "(", ");"));
    if (function == glSamplerParameteri) {
      setUp.add(new Code.Statement(statement, false));
    } else {
      add(statement, false);
    }
  }

  private String spell(Object argument) {
    if (argument instanceof GlObject object) {
      return variable(object);
    } else if (argument instanceof Uniform uniform) {
      return "glGetUniformLocation("
          + variable(uniform.program())
          + ", \""
          + uniform.name()
          + "\")";
    } else if (argument instanceof HostData pointer) {
      return pointer.accept(data);
    } else if (argument instanceof ReadBuffer buffer) {
      declarations.variable("uint32_t", "*" + buffer.role());
      return buffer.role() + " = malloc(" + buffer.bytes() + ")";
    } else if (argument instanceof Bitfield field) {
      return field.bits().isEmpty()
          ? "0"
          : field.bits().stream().map(GlEnum::name).collect(Collectors.joining(" | "));
    } else if (argument instanceof StencilBits bits) {
      return DataText.hex(bits.value());
    } else if (argument instanceof Float number) {
      return CText.of(number.floatValue());
    } else if (argument instanceof Double number) {
      return CText.of(number.doubleValue());
    } else if (argument instanceof Boolean truth) {
      return truth ? "GL_TRUE" : "GL_FALSE";
    } else if (argument instanceof GlEnum
        || argument instanceof Integer
        || argument instanceof Long) {
      return argument.toString();
    }
    throw new IllegalArgumentException("no GL call takes " + argument);
  }

  private String variable(GlObject object) {
    return Objects.requireNonNull(variables.get(object), object.role());
  }

  /**
   * A deleted object's variable is used again, so that work which is repeated has the same text.
   */
  private String newVariable(GlObject object) {
    int number = 0;
    while (variables.containsValue(object.role() + number)) {
      number++;
    }
    String name = object.role() + number;
    variables.put(object, name);
    declarations.variable("GLuint", name);
    return name;
  }

  /** What follows {@code glGen} and {@code glDelete} in the names of a kind's functions. */
  private static String plural(GlObject.Kind kind) {
    return switch (kind) {
      case TEXTURE -> "Textures";
      case RENDERBUFFER -> "Renderbuffers";
      case FRAMEBUFFER -> "Framebuffers";
      case BUFFER -> "Buffers";
      case VERTEX_ARRAY -> "VertexArrays";
      case SAMPLER -> "Samplers";
      case PROGRAM -> throw new IllegalArgumentException("a program is built, not generated");
    };
  }

  @Override
  public void create(GlObject object) {
    String statement = "glGen" + plural(object.kind()) + "(1, &" + newVariable(object) + ");";
    if (object.kind() == GlObject.Kind.SAMPLER) {
      setUp.add(new Code.Statement(statement, false));
    } else {
      add(statement, false);
    }
  }

  @Override
  public void build(GlObject program, ProgramSource source) {
    String vertex = declarations.constant("char", "VERTEX", literal(source.vertex().text()));
    String fragment = declarations.constant("char", "FRAGMENT", literal(source.fragment().text()));
    setUp.add(
        new Code.Statement(
            newVariable(program) + " = build(" + vertex + ", " + fragment + ");", false));
  }

  /** Shows a line of {@code main} on each line, and packs the declarations before it. */
  private static String literal(String glsl) {
    List<Code.Statement> pieces = new ArrayList<>();
    boolean inMain = false;
    boolean afterBrace = false;
    for (String line : glsl.lines().toList()) {
      inMain |= line.startsWith("void main");
      boolean startsLine = pieces.size() == 1 || (inMain && !afterBrace && !line.endsWith("}"));
      pieces.add(new Code.Statement('"' + line + "\\n\"", startsLine));
      afterBrace = line.endsWith("{");
    }
    return Functions.fill(pieces).replace("\" \"", "").strip();
  }

  @Override
  public void delete(GlObject object) {
    String name = variable(object);
    variables.remove(object);
    add(
        object.kind() == GlObject.Kind.PROGRAM
            ? "glDeleteProgram(" + name + ");"
            : "glDelete" + plural(object.kind()) + "(1, &" + name + ");",
        false);
  }

  @Override
  public void discard(ReadBuffer buffer) {
    add("free(" + buffer.role() + ");", false);
  }

  @Override
  public void openWindow() {
    usesWindow = true;
  }

  @Override
  public void checkFramebuffer(GlObject framebuffer, Target target, boolean required) {
    add("check_framebuffer(" + (required ? "driver_error" : "give_up") + ");", false);
  }

  @Override
  public void checkErrors(String activity) {
    add("check_errors();", false);
  }

  @Override
  public void beginGroup(String name) {
    String words = name.replaceAll("(?<=.)(?=[A-Z])", "_").toLowerCase(Locale.ROOT);
    open.push(new Code.Group(words, new ArrayList<>()));
  }

  @Override
  public void endGroup() {
    Code.Group group = open.pop();
    open.element().parts().add(group);
  }
}
