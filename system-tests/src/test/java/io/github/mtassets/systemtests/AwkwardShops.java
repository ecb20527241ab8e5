package io.github.mtassets.systemtests;

import io.github.mtassets.model.AssetDocument;
import io.github.mtassets.xml.AssetXml;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.Tuple;

/** Small shops of mostly sound tools, each with a few of the things that some version or profile cannot carry. */
final class AwkwardShops {
    private static final String ENVELOPE = """
            <MTConnectAssets xmlns="urn:mtconnect.org:MTConnectAssets:2.5" xmlns:x="urn:example:vendor"
                xmlns:t="urn:mtassets:tooldata:1">
            <Header creationTime="2026-03-02T08:00:00Z" sender="s" instanceId="1" version="2.5"
                deviceModelChangeTime="2026-03-02T04:00:00Z" assetBufferSize="1024" assetCount="1"/>
            <Assets>%s</Assets></MTConnectAssets>""";

    private static final String COMMON = " toolId='t' deviceUuid='m' timestamp='2026-03-02T07:00:00Z'";
    private static final String MINUTES = "<ToolLife type='MINUTES' countDirection='UP' ";
    private static final String LENGTH = "<FunctionalLength>100</FunctionalLength>";

    /** Limits of 11.9 to 12.1 mm on the diameter. */
    static final String DEFINITION = "ISO-10303-21;HEADER;FILE_SCHEMA(('CUTTING_TOOL_SCHEMA_ARM'));ENDSEC;DATA;"
            + "#1=ITEM($,'A',$);#2=ITEM_VERSION(#1);#3=ITEM_DEFINITION(#2);#4=UNIT('mm');"
            + "#5=PLIB_PROPERTY_REFERENCE('71D084653E57F');#6=PROPERTY((),$,$,#5);#7=NUMERICAL_VALUE('',$,#4,'12');"
            + "#8=PROPERTY_VALUE_REPRESENTATION(#6,$,$,#7);#9=PROPERTY_VALUE_ASSOCIATION($,#3,#8);"
            + "#10=PLUS_MINUS_BOUNDS(-0.1,$,0.1,$);#11=VALUE_LIMITATION(.F.,#10,#7);ENDSEC;END-ISO-10303-21;";

    private AwkwardShops() {}

    static AssetDocument of(String assets) {
        return AssetXml.reader().parse(ENVELOPE.formatted(assets)).getDocument();
    }

    static Arbitrary<AssetDocument> any() {
        return Combinators.combine(tools().list().ofMinSize(1).ofMaxSize(4), archetypes())
                .as((tools, archetype) -> of(IntStream.range(0, tools.size())
                                .mapToObj(i -> tools.get(i).replace("@", String.valueOf(i + 1)))
                                .collect(Collectors.joining())
                        + archetype));
    }

    private static Arbitrary<String> mostly(String usual, String... others) {
        return Arbitraries.frequencyOf(Tuple.of(4, Arbitraries.just(usual)), Tuple.of(1, Arbitraries.of(others)));
    }

    /** Each {@code @} stands for the tool's own number. */
    private static Arbitrary<String> tools() {
        List<Arbitrary<String>> parts = List.of(
                Arbitraries.just("<CuttingTool assetId='T@' serialNumber='@'" + COMMON),
                mostly(">", " removed='true'>", " removed='maybe'>", " x:status='BROKEN'>", " remvoed='true'>"),
                Arbitraries.of("", "", "<CuttingToolArchetypeReference>A</CuttingToolArchetypeReference>"),
                mostly(
                        "",
                        "<CuttingToolDefinition format='EXPRESS'>" + DEFINITION + "</CuttingToolDefinition>",
                        "<CuttingToolDefinition format='STEP'>" + DEFINITION + "</CuttingToolDefinition>"),
                Arbitraries.just("<CuttingToolLifeCycle><CutterStatus><Status>USED</Status>"),
                mostly(
                        "<Status>AVAILABLE</Status>",
                        "",
                        "<Status>BROKEN</Status>",
                        "<Status>AVAILABLE</Status><Status>TAGGED_OUT</Status>",
                        "<Status>AVAILABLE</Status><Status>BROKN</Status>",
                        "<Status>AVAILABLE</Status><Status>x:BROKEN</Status>"),
                Arbitraries.just("</CutterStatus>"),
                mostly(
                        "",
                        "<ReconditionCount maximumCount='few'>3</ReconditionCount>",
                        "<ReconditionCount maximumCount='2'/>",
                        "<x:ToolStatus>EXPIRED</x:ToolStatus>",
                        "<t:LengthOffset geometry='80'/>",
                        "<toolLife type='MINUTES' countDirection='UP' limit='5'>9</toolLife>"),
                lives(),
                Arbitraries.of("", "<ProgramToolGroup>G</ProgramToolGroup>"),
                mostly(
                        "<ProgramToolNumber>@</ProgramToolNumber>",
                        "<ProgramToolNumber>1</ProgramToolNumber>",
                        "<ProgramToolNumber>T@</ProgramToolNumber>"),
                places(),
                mostly(
                        "",
                        "<ProcessSpindleSpeed maximum='2000'/>",
                        "<ProcessSpindleSpeed maximum='fast'>1</ProcessSpindleSpeed>",
                        "<ProcessSpindleSpeed maximum='30' units='HERTZ'>1</ProcessSpindleSpeed>"),
                sizes().map(sizes -> "<Measurements>" + sizes + "</Measurements>"),
                items(),
                Arbitraries.just("</CuttingToolLifeCycle></CuttingTool>"));
        return Combinators.combine(parts).as(chosen -> String.join("", chosen));
    }

    private static Arbitrary<String> lives() {
        String sound = MINUTES + "initial='0' limit='600'>10</ToolLife>";
        return Arbitraries.of(
                "",
                sound,
                sound,
                sound,
                MINUTES + "initial='0'>200</ToolLife>",
                MINUTES + "initial='0'>20</ToolLife>",
                MINUTES + "limit='60'>50</ToolLife>",
                MINUTES + "limit='60'>70</ToolLife>",
                MINUTES + "initial='0' limit='60'>1,250</ToolLife>",
                MINUTES + "initial='0' limit='sixty'>70</ToolLife>",
                MINUTES + "initial='0' limt='60'>70</ToolLife>",
                MINUTES + "initial='0' limit='60' units='SECOND'>30</ToolLife>",
                "<ToolLife type='PART_COUNT' countDirection='DOWN'>3</ToolLife>",
                "<ToolLife type='MINUTES' initial='0' limit='60' countDirection='up and down'>3</ToolLife>",
                "<ToolLife type='x:METERS' countDirection='UP' initial='0' limit='5'>9</ToolLife>",
                sound.repeat(3) + MINUTES + "initial='0' limit='60'>59</ToolLife>");
    }

    private static Arbitrary<String> places() {
        return mostly(
                "<Location type='POT'>@</Location>",
                "",
                "<Location type='POT'>1</Location>",
                "<Location type='POT' positiveOverlap='1'>@</Location>",
                "<Location type='POT' positiveOverlap='wide'>@</Location>",
                "<Location type='POT' toolMagazine='2'>1</Location>",
                "<Location type='POT'>A@</Location>",
                "<Location type='SPINDLE'>1</Location>",
                "<Location type='EXPIRED_POT'>1@</Location>",
                "<Location type='REJECT'>1@</Location>",
                "<Location type='REMOVAL_POT'>1@</Location>",
                "<Location type='CRIB'>shelf @</Location>");
    }

    private static Arbitrary<String> sizes() {
        Arbitrary<String> diameters = mostly(
                "<CuttingDiameterMax>12</CuttingDiameterMax>",
                "<CuttingDiameterMax>50</CuttingDiameterMax>",
                "<CuttingDiameterMax nominal='50'/>",
                "<CuttingDiameterMax nominal='big'>12</CuttingDiameterMax>",
                "<CuttingDiameterMax>12,5</CuttingDiameterMax>",
                "<CuttingDiameterMax maximum='11,9'>12</CuttingDiameterMax>",
                "<CuttingDiameterMax units='INCH' maximum='1'>2</CuttingDiameterMax>",
                "<CuttingDiameterMax>12</CuttingDiameterMax><ChamferWidth maximum='1'>2</ChamferWidth>",
                "<CuttingDiameter minimum='12'>11</CuttingDiameter>");
        Arbitrary<String> lengths =
                Arbitraries.of(LENGTH, LENGTH, LENGTH, "", "<FunctionalLength>long</FunctionalLength>");
        return Combinators.combine(diameters, lengths).as(String::concat);
    }

    private static Arbitrary<String> items() {
        return mostly(
                        "",
                        "<CutterStatus><Status>AVAILABLE</Status></CutterStatus>",
                        "<CutterStatus><Status>AVAILABLE</Status><Status>TAGGED_OUT</Status></CutterStatus>",
                        "<CutterStatus><Status>CHIPPED</Status></CutterStatus>",
                        "<x:ItemCutterStatus><Status>BROKEN</Status></x:ItemCutterStatus>",
                        "<ProgramToolGroup>G</ProgramToolGroup>",
                        "<ItemLife type='MINUTES' countDirection='UP' limit='5'>4</ItemLife>")
                .map(content -> content.isEmpty()
                        ? ""
                        : "<CuttingItems count='1'><CuttingItem indices='1'>" + content
                                + "</CuttingItem></CuttingItems>");
    }

    private static Arbitrary<String> archetypes() {
        return Arbitraries.of(
                        "",
                        MINUTES + "initial='0' limit='60'/>",
                        "<ToolLife type='PART_COUNT' countDirection='UP' initial='0' limit='60'/>",
                        "<ProcessSpindleSpeed maximum='2000'/>",
                        "<ConnectionCodeMachineSide>HSK63</ConnectionCodeMachineSide>",
                        "<Measurements><CuttingDiameterMax nominal='12' minimum='11.9' maximum='12'/></Measurements>")
                .map(content -> content.isEmpty()
                        ? ""
                        : "<CuttingToolArchetype assetId='A'" + COMMON + "><CuttingToolLifeCycle>" + content
                                + "</CuttingToolLifeCycle></CuttingToolArchetype>");
    }
}
