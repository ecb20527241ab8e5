package io.github.mtassets.benchmarks;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.github.mtassets.tooldata.iso13399.Iso13399Reader;
import java.io.BufferedOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;

/** Streams GTC packages whose products have 60 properties each, as a maker's do. */
final class Packages {
    private static final int PRODUCTS = 1000;
    private static final int PROPERTIES = 60;

    private Packages() {}

    static Figure measure() throws Exception {
        return Comparison.BY_PROCESSOR_TIME.ratio(streaming(10 * PRODUCTS), streaming(PRODUCTS));
    }

    private static Callable<?> streaming(int products) throws IOException {
        Path file = Files.createTempFile("package", ".zip");
        file.toFile().deleteOnExit();
        StringBuilder assortment = new StringBuilder("<package_assortment>");
        try (ZipOutputStream zip = new ZipOutputStream(new BufferedOutputStream(Files.newOutputStream(file)))) {
            for (int id = 0; id < products; id++) {
                zip.putNextEntry(new ZipEntry("product_data_files/" + id + ".p21"));
                zip.write(product(id).getBytes(UTF_8));
                assortment.append("<item><product_id>" + id + "</product_id><p21_file_name>" + id
                        + ".p21</p21_file_name></item>");
            }
            zip.putNextEntry(new ZipEntry("package_assortment.xml"));
            zip.write(assortment.append("</package_assortment>").toString().getBytes(UTF_8));
        }
        return () -> {
            AtomicInteger count = new AtomicInteger();
            Iso13399Reader.standard().withStrict(true).read(file, asset -> count.incrementAndGet(), finding -> {});
            if (count.get() != products) {
                throw new IllegalStateException("Only " + count + " products were read");
            }
            return count;
        };
    }

    private static String product(int id) {
        StringBuilder text = new StringBuilder(
                        "ISO-10303-21;HEADER;FILE_SCHEMA(('CUTTING_TOOL_SCHEMA_ARM'));ENDSEC;DATA;\n")
                .append("#1=ITEM($,'" + id + "',$);#2=ITEM_VERSION(#1);#3=ITEM_DEFINITION(#2);#4=UNIT('mm');\n");
        for (int property = 1; property <= PROPERTIES; property++) {
            text.append("""
                    #@1 = PLIB_PROPERTY_REFERENCE ('CODE', $, '001');
                    #@2 = PROPERTY ((#4), $, '/IGNORE', #@1, 'value', '001');
                    #@3 = NUMERICAL_VALUE ('a size', $, #4, '@.5');
                    #@4 = PROPERTY_VALUE_REPRESENTATION (#@2, $, $, #@3, $);
                    #@5 = PROPERTY_VALUE_ASSOCIATION ($, #3, #@4, $, $);
                    """.replace("@", Integer.toString(property))
                    .replace("CODE", property == 1 ? "71D084653E57F" : "70000000000" + property));
        }
        return text.append("ENDSEC;END-ISO-10303-21;\n").toString();
    }
}
