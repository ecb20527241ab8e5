package io.github.mtassets.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ShowCataloguesTest {
    private static final String FILE = """
            ISO-10303-21;HEADER;FILE_SCHEMA(('CUTTING_TOOL_SCHEMA_ARM'));ENDSEC;DATA;
            #1=ITEM($,'A',$);#2=ITEM_VERSION(#1);#3=ITEM_DEFINITION(#2);#4=UNIT('mm');
            #5=PLIB_PROPERTY_REFERENCE('71D084653E57F');#6=PROPERTY((),$,$,#5);#7=NUMERICAL_VALUE('',$,#4,'6.35');
            #8=PROPERTY_VALUE_REPRESENTATION(#6,$,$,#7);#9=PROPERTY_VALUE_ASSOCIATION($,#3,#8);
            ENDSEC;END-ISO-10303-21;""";

    @TempDir
    Path folder;

    private Run show(String text) throws IOException {
        return Run.of("show", Files.writeString(folder.resolve("input"), text).toString());
    }

    private static String archetype(String definition) {
        return "<CuttingToolArchetype assetId='A' toolId='A'><CuttingToolDefinition format='EXPRESS'>" + definition
                + "</CuttingToolDefinition></CuttingToolArchetype>";
    }

    @Test
    void anArchetypeWithoutNominalsShowsThoseOfItsDefinition() throws IOException {
        assertThat(show(archetype(FILE)).out()).contains("6.35");
        assertThat(show(archetype("Some other text")).out()).contains("1 archetype");
    }

    @Test
    void aValueThatIsLeftOutIsMentioned() throws IOException {
        assertThat(show(FILE).err()).isEmpty();
        assertThat(show(FILE.replace("'mm'", "'furlong'")).err()).contains("validate lists the 1 warning");
    }
}
