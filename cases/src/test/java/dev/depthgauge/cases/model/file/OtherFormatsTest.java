package dev.depthgauge.cases.model.file;

import static dev.depthgauge.cases.model.check.Shapes.at;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.depthgauge.cases.model.Alpha;
import dev.depthgauge.cases.model.Model;
import dev.depthgauge.cases.model.Optics;
import dev.depthgauge.cases.model.UpAxis;
import dev.depthgauge.cases.model.check.Shapes;
import dev.depthgauge.projection.Vec3;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;

/** The formats that Assimp reads, and what the plain ones have beyond their triangles. */
class OtherFormatsTest extends Reading {
  private static final String TRIANGLE = "v 0 0 0\nv 1 0 0\nv 0 1 0\n";
  private static final String IDENTITY = "1 0 0 0 0 1 0 0 0 0 1 0 0 0 0 1";

  private static String source(
      String id, String array, String values, String parameter, int stride) {
    int count = values.split(" ", -1).length;
    return "<source id='%1$s'><%2$s_array id='%1$s-a' count='%3$d'>%4$s</%2$s_array><technique_common><accessor source='#%1$s-a' count='%5$d' stride='%6$d'>%7$s</accessor></technique_common></source>"
        .formatted(id, array, count, values, count / stride, stride, parameter);
  }

  private static String geometry(String id, double z) {
    return "<geometry id='%1$s'><mesh>%2$s<vertices id='%1$s-v'><input semantic='POSITION' source='#%1$s-p'/></vertices><triangles count='1'><input semantic='VERTEX' source='#%1$s-v' offset='0'/><p>0 1 2</p></triangles></mesh></geometry>"
        .formatted(
            id,
            source(
                id + "-p",
                "float",
                "0 0 Z 1 0 Z 0 1 Z".replace("Z", "" + z),
                "<param name='X' type='float'/><param name='Y' type='float'/><param name='Z' type='float'/>",
                3));
  }

  private static String collada(String libraries, String nodes) {
    return "<?xml version='1.0'?><COLLADA xmlns='http://www.collada.org/2005/11/COLLADASchema' version='1.4.1'><asset><unit meter='0.01'/><up_axis>Z_UP</up_axis></asset><library_geometries>"
        + geometry("g", 0)
        + geometry("up", 8)
        + geometry("down", -80)
        + "</library_geometries>"
        + libraries
        + "<library_visual_scenes><visual_scene id='s'>"
        + nodes
        + "</visual_scene></library_visual_scenes><scene><instance_visual_scene url='#s'/></scene></COLLADA>";
  }

  @Test
  void colladaKeepsItsAxesUnitsCamerasAndHiddenNodes() {
    String text =
        collada(
            "<library_cameras><camera id='o'><optics><technique_common><orthographic><xmag>4</xmag><aspect_ratio>2</aspect_ratio><znear>1</znear><zfar>9</zfar></orthographic></technique_common></optics></camera>"
                + "<camera id='p'><optics><technique_common><perspective><xfov>90</xfov><znear>1</znear><zfar>9</zfar></perspective></technique_common></optics></camera></library_cameras>",
            "<node name='Tür'><translate>0 0 3</translate><instance_geometry url='#g'/></node>"
                + "<node name='Tür'><instance_geometry url='#g'/><extra><technique profile='FCOLLADA'><visibility>0</visibility></technique></extra></node>"
                + "<node name='plan'><translate>0 0 5</translate><instance_camera url='#o'/></node><node name='eye'><instance_camera url='#p'/></node>");
    Model model = read("a.dae", text.getBytes(StandardCharsets.UTF_16));
    assertThat(names(model)).containsExactly("Tür (node 1)");
    assertThat(model.notes()).containsExactly("not drawn, as hidden: 'Tür'");
    assertBounds(model, at(0, 0, 3), at(1, 1, 3));
    assertThat(model.up()).isEqualTo(UpAxis.Z);
    assertThat(model.cameras().get(0).optics()).isEqualTo(new Optics(false, 4, 2, 1, 9));
    assertNear(model.cameras().get(0).pose().eye(), at(0, 0, 5));
    assertThat(model.cameras().get(1).optics().zoom(2)).isCloseTo(2, within(1e-9));
    refused("b.dae", text.substring(0, 400), "line 1", "XML");
  }

  @Test
  void eachColladaSkinFollowsItsOwnSkeleton() {
    String skin =
        "<library_controllers><controller id='c'><skin source='#g'><bind_shape_matrix>"
            + IDENTITY
            + "</bind_shape_matrix>"
            + source("j", "Name", "hip", "<param name='JOINT' type='name'/>", 1)
            + source("m", "float", IDENTITY, "<param name='TRANSFORM' type='float4x4'/>", 16)
            + source("w", "float", "1", "<param name='WEIGHT' type='float'/>", 1)
            + "<joints><input semantic='JOINT' source='#j'/><input semantic='INV_BIND_MATRIX' source='#m'/></joints><vertex_weights count='3'><input semantic='JOINT' source='#j' offset='0'/><input semantic='WEIGHT' source='#w' offset='1'/><vcount>1 1 1</vcount><v>0 0 0 0 0 0</v></vertex_weights></skin></controller></library_controllers>";
    String rig =
        "<node id='%1$s' name='hip' sid='hip' type='JOINT'><translate>%2$d 0 0</translate></node><node name='%1$s body'><instance_controller url='#c'><skeleton>#%1$s</skeleton></instance_controller></node>";
    assertBounds(
        read("a.dae", collada(skin, rig.formatted("left", -5) + rig.formatted("right", 5))),
        at(-5, 0, 0),
        at(6, 1, 0));
  }

  @Test
  void colladaMorphsStandAtTheirWeights() {
    String morph =
        "<library_controllers><controller id='c'><morph source='#g' method='NORMALIZED'>"
            + source("t", "IDREF", "up down", "<param name='IDREF' type='IDREF'/>", 1)
            + source("w", "float", "0.25 0", "<param name='MORPH_WEIGHT' type='float'/>", 1)
            + "<targets><input semantic='MORPH_TARGET' source='#t'/><input semantic='MORPH_WEIGHT' source='#w'/></targets></morph></controller></library_controllers>";
    assertBounds(
        read("a.dae", collada(morph, "<node><instance_controller url='#c'/></node>")),
        at(0, 0, 2),
        at(1, 1, 2));
  }

  private static byte[] chunk(int kind, byte[]... contents) {
    int length = 6 + Arrays.stream(contents).mapToInt(each -> each.length).sum();
    ByteBuffer bytes =
        ByteBuffer.allocate(length)
            .order(ByteOrder.LITTLE_ENDIAN)
            .putShort((short) kind)
            .putInt(length);
    Arrays.stream(contents).forEach(bytes::put);
    return bytes.array();
  }

  private static byte[] object(String name, byte[]... chunks) {
    return chunk(
        0x4000,
        Stream.concat(
                Stream.of((name + "\0").getBytes(Charset.forName("GBK"))), Arrays.stream(chunks))
            .toArray(byte[][]::new));
  }

  @Test
  void threeDsKeepsItsAxesCamerasAndHiddenObjects() {
    byte[] mesh =
        chunk(
            0x4100,
            chunk(0x4110, new byte[] {3, 0}, Shapes.floats(at(0, 0, 3), at(1, 0, 3), at(0, 1, 3))),
            chunk(0x4120, new byte[] {1, 0, 0, 0, 1, 0, 2, 0, 0, 0}));
    // The position, the target, the roll and the lens.
    byte[] camera = Arrays.copyOf(Shapes.floats(at(0, -9, 0), Vec3.ZERO, at(0, 36, 0)), 32);
    byte[] file =
        chunk(
            0x4d4d,
            chunk(
                0x3d3d,
                object("桌子", mesh),
                object("old", chunk(0x4010), mesh),
                object("eye", chunk(0x4700, camera))));
    Model model = read("a.3DS", file);
    assertThat(names(model)).containsExactly("\\xd7\\xc0\\xd7\\xd3");
    assertBounds(model, at(0, 0, 3), at(1, 1, 3));
    assertNear(model.cameras().get(0).pose().up(), at(0, 0, 1));
    assertThat(model.cameras().get(0).optics().halfWidth()).isEqualTo(0.5);
    refused("b.3ds", Arrays.copyOf(file, 60), "truncated");
  }

  private static byte[] threeMf(Map<String, String> files) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
      Map<String, String> all = new TreeMap<>(files);
      all.put(
          "_rels/.rels",
          "<Relationships><Relationship Target='/3D/3dmodel.model' Id='r' Type='http://schemas.microsoft.com/3dmanufacturing/2013/01/3dmodel'/></Relationships>");
      for (Map.Entry<String, String> file : all.entrySet()) {
        zip.putNextEntry(new ZipEntry(file.getKey()));
        zip.write(file.getValue().getBytes(StandardCharsets.UTF_8));
      }
    }
    return bytes.toByteArray();
  }

  @Test
  void threeMfPlacesItsItems() throws IOException {
    String object =
        "<object id='1' name='lid' type='model'><mesh><vertices><vertex x='0' y='0' z='0'/><vertex x='1' y='0' z='0'/><vertex x='0' y='1' z='0'/></vertices><triangles><triangle v1='0' v2='1' v3='2'/></triangles></mesh></object>";
    String model =
        "<model unit='millimeter'><resources>%s</resources><build><item objectid='%d' transform='1 0 0 0 1 0 0 0 1 0 0 3'/></build></model>";
    Model plain = read("a.3mf", threeMf(Map.of("3D/3dmodel.model", model.formatted(object, 1))));
    assertThat(names(plain)).containsExactly("lid");
    assertBounds(plain, at(0, 0, 3), at(1, 1, 3));
    String elsewhere =
        "<object id='2' type='model'><components><component xmlns:p='production' p:path='/3D/Objects/lid.model' objectid='1'/></components></object>";
    refused(
        "b.3mf",
        threeMf(
            Map.of(
                "3D/3dmodel.model",
                model.formatted(elsewhere, 2),
                "3D/Objects/lid.model",
                model.formatted(object, 1))),
        "production extension",
        "not supported");
  }

  @Test
  void ifcProductsAreParts() {
    String text =
        """
        ISO-10303-21;
        HEADER;
        FILE_DESCRIPTION((''),'2;1');
        FILE_NAME('','',(''),(''),'','','');
        FILE_SCHEMA(('IFC2X3'));
        ENDSEC;
        DATA;
        #1=IFCPROJECT('0000000000000000000001',#19,'p',$,$,$,$,(#2),#3);
        #2=IFCGEOMETRICREPRESENTATIONCONTEXT($,'Model',3,1.E-5,#5,$);
        #3=IFCUNITASSIGNMENT((#4));
        #4=IFCSIUNIT(*,.LENGTHUNIT.,.MILLI.,.METRE.);
        #5=IFCAXIS2PLACEMENT3D(#6,$,$);
        #6=IFCCARTESIANPOINT((0.,0.,0.));
        #7=IFCLOCALPLACEMENT($,#5);
        #8=IFCSITE('0000000000000000000002',#19,'site',$,$,#7,$,$,.ELEMENT.,$,$,$,$,$);
        #9=IFCRELAGGREGATES('0000000000000000000003',#19,$,$,#1,(#8));
        #10=IFCWALL('0000000000000000000004',#19,'north wall',$,$,#7,#11,$);
        #11=IFCPRODUCTDEFINITIONSHAPE($,$,(#12));
        #12=IFCSHAPEREPRESENTATION(#2,'Body','SweptSolid',(#13));
        #13=IFCEXTRUDEDAREASOLID(#14,#5,#17,3.);
        #14=IFCRECTANGLEPROFILEDEF(.AREA.,$,#15,4.,2.);
        #15=IFCAXIS2PLACEMENT2D(#16,$);
        #16=IFCCARTESIANPOINT((0.,0.));
        #17=IFCDIRECTION((0.,0.,1.));
        #19=IFCOWNERHISTORY($,$,$,.ADDED.,$,$,$,0);
        #18=IFCRELCONTAINEDINSPATIALSTRUCTURE('0000000000000000000005',#19,$,$,(#10),#8);
        ENDSEC;
        END-ISO-10303-21;
        """;
    Model model = read("a.ifc", "\uFEFF" + text.replace("\n", "\r\n"));
    assertThat(names(model)).containsExactly("north wall");
    assertBounds(model, at(-2, -1, 0), at(2, 1, 3));
    assertThat(model.notes()).isEmpty();
    refused("b.ifc", text.replace("IFC2X3", "IFC4"), "'IFC4' is not supported", "IFC2X3");
    refused("c.ifc", text.substring(0, 500), "truncated");
  }

  @Test
  void dxfLayersArePartsUnlessTheyAreOff() {
    String face = "0 3DFACE 8 %s 10 0 20 0 30 Z 11 1 21 0 31 Z 12 0 22 1 32 Z 13 0 23 1 33 Z ";
    String text =
        ("0 SECTION 2 TABLES 0 TABLE 2 LAYER 0 LAYER 2 old 70 0 62 -7 0 ENDTAB 0 ENDSEC 0 SECTION 2 ENTITIES "
                + face.formatted("wall").replace("Z", "3")
                + face.formatted("old").replace("Z", "4")
                + face.formatted("wall 60 1").replace("Z", "5")
                + "0 3DSOLID 8 wall 0 ENDSEC 0 EOF ")
            .replace(" ", "\r\n");
    Model model = read("a.dxf", text);
    assertThat(names(model)).containsExactly("wall");
    assertBounds(model, at(0, 0, 3), at(1, 1, 3));
    assertThat(model.firstTwoSided()).isZero();
    assertThat(String.join("; ", model.notes())).contains("'old'", "invisible", "'3DSOLID'");
    refused("b.dxf", text.replace("EOF", ""), "truncated");
    refused("c.dxf", "AutoCAD Binary DXF\r\n", "binary DXF is not supported");
  }

  @Test
  void offKeepsEveryDigitAndPassesOverColours() {
    String text =
        "COFF # a square\n4 1 0\n0 0 6300.0002 1 0 0 1\n1 0 6300.0002 1 0 0 1\n1 1 6300.0002 1 0 0 1\n0 1 6300.0002 1 0 0 1\n4 0 1 2 3 255 0 0\n";
    Model model = read("a.off", text);
    assertThat(areas(model)).containsExactly(0.5, 0.5);
    assertThat(model.bounds().low().z()).isEqualTo(6300.0002);
    refused("b.off", text.replace("2 3 255", "2 4 255"), "line 7", "index 4");
    refused("c.off", text.replace("4 1 0", "4 2 0"), "truncated");
  }

  @Test
  void plyMayHaveStripsAndAHeaderOfBareReturns() {
    String header =
        "ply\nformat binary_little_endian 1.0\nelement vertex 4\nproperty char x\nproperty char y\nproperty char z\nelement tristrips 1\nproperty list char char vertex_indices\nend_header\n";
    // The data starts with the byte of a line feed.
    String data =
        new String(
            new char[] {10, 0, 0, 11, 0, 0, 10, 1, 0, 11, 1, 0, 8, 0, 1, 2, 3, 255, 0, 1, 2});
    for (String end : List.of("\n", "\r", "\r\n")) {
      assertThat(
              areas(
                  read(
                      "a.ply",
                      (header.replace("\n", end) + data).getBytes(StandardCharsets.ISO_8859_1))))
          .containsExactly(0.5, 0.5, 0.5);
    }
  }

  @Test
  void anObjsMaterialsAndLegacyNamesAreKept() {
    Path materials =
        Shapes.write(
            folder.resolve("my set.mtl"),
            "newmtl glass\nd 0.3\nnewmtl none\nd 0\nnewmtl stone\nTr 1\n");
    String text =
        "mtllib my set.mtl\n"
            + TRIANGLE
            + "g 桌子\nusemtl glass\nf 1 2 3\ng 海报\nusemtl stone\nf 1 2 3\ng hull\nusemtl none\nf 1 2 3\n";
    Model model = read("a.obj", text.getBytes(Charset.forName("GBK")));
    assertThat(names(model)).containsExactly("\\xd7\\xc0\\xd7\\xd3", "\\xba\\xa3\\xb1\\xa8");
    assertThat(List.of(model.alphaOf(0), model.alphaOf(1)))
        .containsExactly(Alpha.BLENDED, Alpha.OPAQUE);
    assertThat(ModelFile.files(folder.resolve("a.obj"))).contains(materials);
  }
}
