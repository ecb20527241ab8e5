import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import javax.xml.xpath.XPath;
import javax.xml.xpath.XPathFactory;
import javax.xml.xpath.XPathNodes;
import org.w3c.dom.Node;
import org.xml.sax.InputSource;

/** Takes japicmp's XML reports, and fails if one has a break that CHANGELOG.md does not list. */
class ApiBreaks {
    private static final Pattern SECTION = Pattern.compile("(?ms)^## Removed or changed API$(.*?)(?=^## |\\z)");
    private static final Pattern BULLET = Pattern.compile("(?m)^- `([\\w.]+(#\\w+)?)[`(]");
    private static final String BREAKS = "//compatibilityChange[@binaryCompatible='false' or @sourceCompatible='false']";
    private static final String MEMBER = "(ancestor::method | ancestor::constructor | ancestor::field)/@name";
    private static final String SUPERCLASS = "ancestor::class/superclass/@superclassNew";

    public static void main(String[] reports) throws Exception {
        Set<String> listed = SECTION.matcher(Files.readString(Path.of("CHANGELOG.md")))
                .results()
                .flatMap(section -> BULLET.matcher(section.group(1)).results())
                .map(bullet -> bullet.group(1))
                .collect(Collectors.toSet());
        Set<String> unlisted = new TreeSet<>();
        XPath xpath = XPathFactory.newInstance().newXPath();
        for (String report : reports) {
            InputSource xml = new InputSource(Path.of(report).toUri().toString());
            for (Node change : xpath.evaluateExpression(BREAKS, xml, XPathNodes.class)) {
                String kind = xpath.evaluate("@type", change);
                String type = xpath.evaluate("ancestor::class/@fullyQualifiedName", change).replace('$', '.');
                String member = xpath.evaluate(MEMBER, change).replaceFirst(".*[.$]", "");
                String name = member.isEmpty() ? type : type + "#" + member;
                // What an exported superclass has lost is reported there too.
                boolean inherited = kind.matches(".*_IN_SUPERCLASS|SUPERCLASS_MODIFIED_INCOMPATIBLE")
                        && !xpath.evaluate(SUPERCLASS, change).contains(".internal.");
                if (!inherited && !listed.contains(type) && !listed.contains(name)) {
                    unlisted.add("`" + name + "`: " + kind);
                }
            }
        }
        if (!unlisted.isEmpty()) {
            System.err.println("check-api: CHANGELOG.md does not list these under \"Removed or changed API\":");
            unlisted.forEach(System.err::println);
            System.exit(1);
        }
    }
}
