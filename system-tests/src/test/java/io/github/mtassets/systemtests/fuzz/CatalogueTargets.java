package io.github.mtassets.systemtests.fuzz;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.github.mtassets.agent.AssetBuffer;
import io.github.mtassets.model.report.ReadResult;
import io.github.mtassets.model.report.Report;
import io.github.mtassets.tooldata.ToolDataReader;
import io.github.mtassets.validation.AssetValidator;
import io.github.mtassets.xml.AssetReadException;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;

/** What the targets for catalogues share: their promises and their seeds. */
final class CatalogueTargets {
    private static final String PART21 = """
            ISO-10303-21;HEADER;FILE_SCHEMA(('CUTTING_TOOL_SCHEMA_ARM'));ENDSEC;DATA;
            #1=ITEM(#2,'A 1',#2);#2=MULTI_LANGUAGE_STRING((),#3);
            #3=STRING_WITH_LANGUAGE('a''b\\\\ \\X\\AE \\S\\0 \\X2\\043D\\X0\\ \\PB\\',$);/* c */
            #4=ITEM_VERSION(#1,$,'1');#5=ITEM_DEFINITION(#4,(),'1',$);#6=UNIT('mm');
            #7=ORGANIZATION($,'e','Example, Inc.');#8=PERSON_ORGANIZATION_ASSIGNMENT(#7,$,(#1),'id owner');
            #9=SPECIFIC_ITEM_CLASSIFICATION((#1),'tool item',$);
            #10=PLIB_PROPERTY_REFERENCE('71D084653E57F');#11=PROPERTY((),$,$,#10);#12=NUMERICAL_VALUE('d',$,#6,'6.5');
            #13=PROPERTY_VALUE_REPRESENTATION(#11,$,$,#12);#14=PROPERTY_VALUE_ASSOCIATION($,#5,#13);
            #15=PLIB_PROPERTY_REFERENCE('71DD6C8ACA503');#16=PROPERTY((),$,$,#15);#17=VALUE_RANGE('r',$,$,'.1','2E-1');
            #18=PROPERTY_VALUE_REPRESENTATION(#16,#6,$,#17);#19=PROPERTY_VALUE_ASSOCIATION($,#5,#18);
            #20=PLIB_PROPERTY_REFERENCE('727CE23A47ADB');#21=PROPERTY((),$,$,#20);#22=STRING_VALUE('l','CSW');
            #23=PROPERTY_VALUE_REPRESENTATION(#21,$,$,#22);#24=PROPERTY_VALUE_REPRESENTATION_RELATIONSHIP($,#18,#23);
            #25=VALUE_LIMITATION(.F.,#26,#12);#26=PLUS_MINUS_BOUNDS(-0.1,$,0.);#27=VALUE_LIST('v',(#12,#17,#25));
            #28=PLIB_PROPERTY_REFERENCE('71DF8C52B8926');#29=(A(*)B(C(1.)));
            #30=ITEM($,'B',$);#31=ITEM_VERSION(#30);#32=ASSEMBLY_DEFINITION(#31);#33=ITEM_INSTANCE(#5);
            #34=ASSEMBLY_ASSOCIATION($,#33,#32);#35=GRADE($,$,'P25');#36=ITEM_CHARACTERISTIC_ASSOCIATION(#35,#5);
            ENDSEC;END-ISO-10303-21;""";
    private static final String ASSORTMENT = """
            <package_assortment><item><product_id>A 1</product_id><p21_file_name>a.p21</p21_file_name>\
            <p21_file_url>/a.p21</p21_file_url><unit_system>metric</unit_system></item></package_assortment>""";
    private static final String FUSION = """
            {"data":[{"type":"flat end mill","guid":"g","vendor":"a,b","description":"c","product-id":"p","unit":"inches",\
            "geometry":{"DC":0.25,"LB":1,"LCF":0.5,"RE":1e-2,"NOF":3,"assemblyGaugeLength":3},\
            "holder":{"unit":"millimeters","gaugeLength":50.8,"segments":[{"height":50}]},\
            "post-process":{"number":1,"length-offset":2},\
            "start-values":{"presets":[{"name":"a","n":900,"v_f":7},{"n":900}]}},{"type":"holder"}],"version":1}""";
    private static final String DIN_XML = """
            <!DOCTYPE Tool-Data SYSTEM "a.dtd"><Tool-Data><Tool><Main-Data><PrimaryId>1</PrimaryId></Main-Data>\
            <P><PropertyName source="din_mk">NSM</PropertyName><Value>DIN4000-82</Value></P><Block name="b" index="1">\
            <P><PropertyName source="din_mk">A1</PropertyName><Value>1,5</Value></P></Block></Tool></Tool-Data>""";
    private static final String DIN_CSV = """
            J21;J3;NSM;A1;A11;B5;B7;B71;C11;C3;D6;D7;E1;F21;G1;H3;J6;J22;
            1;EX;DIN4000-81;;6,8;79;1;78;ZYL;8;0;0.1;140;;;K;Z;"a;b";
            2;EX;DIN4000-82;6;;57;;57;ZYL;6;9000;0.1;;4;0.5;K;Z;c;
            """;

    private CatalogueTargets() {}

    /** Beyond the promises of every format, what a catalogue gives breaks no rule and fits into a buffer. */
    static void read(ToolDataReader<?> reader, byte[] input) throws IOException {
        ReadResult result;
        try {
            result = reader.withDeviceUuid("crib").read(new ByteArrayInputStream(input));
        } catch (AssetReadException refusal) {
            return;
        }
        Report report = AssetValidator.standard().validate(result.getDocument());
        Promises.require(report.isValid(), "an archetype breaks a rule", report);
        result.getAssets().forEach(AssetBuffer.create()::put);
        Promises.holdFor(result, Arrays.hashCode(input));
    }

    static List<byte[]> seeds(String target) {
        return switch (target) {
            case "part21" ->
                List.of(PART21.getBytes(UTF_8), zip(Map.of("package_assortment.xml", ASSORTMENT, "a.p21", PART21)));
            case "fusion" -> List.of(FUSION.getBytes(UTF_8), zip(Map.of("tools.json", FUSION)));
            default -> List.of(DIN_XML.getBytes(UTF_8), DIN_CSV.getBytes(UTF_8));
        };
    }

    /** Without compression, so that a changed byte is a changed character. */
    private static byte[] zip(Map<String, String> entries) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
            zip.setLevel(0);
            for (Map.Entry<String, String> entry : new TreeMap<>(entries).entrySet()) {
                zip.putNextEntry(new ZipEntry(entry.getKey()));
                zip.write(entry.getValue().getBytes(UTF_8));
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return bytes.toByteArray();
    }
}
