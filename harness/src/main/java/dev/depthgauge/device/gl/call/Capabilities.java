package dev.depthgauge.device.gl.call;

import dev.depthgauge.api.Api;
import dev.depthgauge.device.DeviceInfo;
import java.io.Serializable;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * The version and the extensions of a context.
 *
 * @param version times 10
 * @param extensions as the driver lists them; any that {@link Extension} does not know are ignored
 */
public record Capabilities(Api api, int version, Set<String> extensions) implements Serializable {
  private static final Pattern VERSION = Pattern.compile("(\\d+)\\.(\\d)");

  public Capabilities {
    extensions = Set.copyOf(extensions);
  }

  /** The version, times 10, in a driver's {@code GL_VERSION} string; 0 if it names none. */
  public static int versionIn(String text) {
    Matcher number = VERSION.matcher(text);
    return number.find() ? Integer.parseInt(number.group(1) + number.group(2)) : 0;
  }

  public boolean es() {
    return api == Api.GLES;
  }

  public boolean has(Extension extension) {
    return isCore(extension) || offeredAs(extension).isPresent();
  }

  public boolean isCore(Extension extension) {
    return version >= extension.coreSince(api);
  }

  /** The name under which the driver lists it. */
  public Optional<String> offeredAs(Extension extension) {
    return extension.in(api).names().stream().filter(extensions::contains).findFirst();
  }

  /** Its usual name, or else the version that brings it. */
  public String name(Extension extension) {
    Extension.Offer offer = extension.in(api);
    return offer.names().isEmpty()
        ? api.title() + " " + offer.core() / 10 + "." + offer.core() % 10
        : offer.names().get(0);
  }

  /**
   * The list for {@link DeviceInfo#features}. An extension has the driver's own name for it, or its
   * usual name if it is core. With the version, that is enough to tell each {@link #entryPoint}.
   */
  public List<String> features() {
    return Arrays.stream(Extension.values())
        .filter(extension -> has(extension) && !extension.in(api).names().isEmpty())
        .map(extension -> isCore(extension) ? name(extension) : offeredAs(extension).orElseThrow())
        .toList();
  }

  /**
   * The name by which this driver knows a core function: with the suffix of the vendor whose
   * extension brings it. ARB extensions add no suffix.
   */
  public String entryPoint(String function) {
    return function
        + Extension.bringing(function)
            .filter(extension -> !isCore(extension))
            .flatMap(this::offeredAs)
            .map(name -> name.substring("GL_".length(), name.indexOf('_', "GL_".length())))
            .filter(vendor -> !vendor.equals("ARB"))
            .orElse("");
  }
}
