package io.github.mtassets.systemtests;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.mtassets.model.internal.fields.AssetShapes;
import io.github.mtassets.model.internal.fields.DocumentTables.HeaderFields;
import io.github.mtassets.model.internal.shape.Dialects;
import io.github.mtassets.model.internal.shape.Kind;
import io.github.mtassets.model.internal.shape.Member;
import io.github.mtassets.model.internal.shape.Shape;
import io.github.mtassets.model.internal.shape.Spelling;
import io.github.mtassets.model.internal.shape.TermType;
import io.github.mtassets.xml.jaxb.AssetBinding;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import org.apache.xerces.impl.xs.XMLSchemaLoader;
import org.apache.xerces.xs.XSAttributeUse;
import org.apache.xerces.xs.XSComplexTypeDefinition;
import org.apache.xerces.xs.XSElementDeclaration;
import org.apache.xerces.xs.XSModelGroup;
import org.apache.xerces.xs.XSObject;
import org.apache.xerces.xs.XSParticle;
import org.junit.jupiter.api.Test;

/** Holds the XSD of the binding to the field tables, in both directions. */
class BindingSchemaTest {
    private static final Path XSD = Path.of("..", "asset-xml", "src", "main", "xsd", "MTConnectAssets.xsd");

    /** An attribute or element of the XSD; the type is null for a string. */
    private record Declared(XSObject declaration, XSComplexTypeDefinition type, boolean repeats) {}

    private final Set<String> differences = new TreeSet<>();
    private final Set<XSObject> matched = Collections.newSetFromMap(new IdentityHashMap<>());
    private final Set<List<Object>> compared = new HashSet<>();

    @Test
    void theXsdHasWhatTheDialectsHaveAndNothingElse() {
        XSComplexTypeDefinition root = (XSComplexTypeDefinition) new XMLSchemaLoader()
                .loadURI(XSD.toUri().toString())
                .getElementDeclaration("MTConnectAssets", AssetBinding.NAMESPACE)
                .getTypeDefinition();
        compare("/Header", HeaderFields.SHAPE, match("", root, "Header", true).type());
        XSComplexTypeDefinition assets = match("", root, "Assets", true).type();
        for (String name : AssetShapes.NAMES) {
            Declared asset = match("/Assets", assets, name, true);
            if (asset != null) {
                compare("/Assets/" + name, AssetShapes.named(name), asset.type());
            }
        }
        findUnmatched("", root, new HashSet<>());

        assertThat(matched).hasSizeGreaterThan(300);
        assertThat(differences).containsExactly("only the XSD has /@schemaVersion");
    }

    private void compare(String path, Shape shape, XSComplexTypeDefinition type) {
        if (type == null) {
            differences.add(path + " is a plain string");
        } else if (compared.add(List.of(shape, type))) {
            for (Member member : shape.members()) {
                member.spellings().forEach(spelling -> compare(path, spelling, type));
            }
        }
    }

    private void compare(String ownerPath, Spelling spelling, XSComplexTypeDefinition owner) {
        // What only strays spell so, and another standard's root, may be left to the wildcards.
        boolean needed = spelling.dialects() != 0 && !spelling.isForeign();
        String path = ownerPath;
        XSComplexTypeDefinition parent = owner;
        for (String wrapper : spelling.wrappers()) {
            Declared found = match(path, parent, wrapper, needed);
            if (found == null) {
                return;
            }
            path += "/" + wrapper;
            parent = found.type();
        }
        if (spelling.site() == Spelling.Site.TEXT) {
            short content = parent.getContentType();
            if (content != XSComplexTypeDefinition.CONTENTTYPE_MIXED
                    && (content != XSComplexTypeDefinition.CONTENTTYPE_SIMPLE
                            || spelling.member().kind() == Kind.CONTENT)) {
                differences.add(path + " does not take its text");
            }
            return;
        }
        for (String name : names(spelling)) {
            Declared found = match(path, parent, name, needed);
            if (found != null && found.repeats() != spelling.member().isList() && !isAgentsOneRouting(path)) {
                differences.add(path + "/" + name + " repeats in only one of the two");
            }
            if (found != null && spelling.shape() != null) {
                compare(path + "/" + name, spelling.shape(), found.type());
            }
        }
    }

    /** A process shares the wrapper of its one routing with its archetype, which has several. */
    private static boolean isAgentsOneRouting(String path) {
        return path.equals("/Assets/Process/Routings");
    }

    private static Set<String> names(Spelling spelling) {
        if (!spelling.name().equals(Spelling.ANY_NAME)) {
            return Set.of((spelling.site() == Spelling.Site.ATTRIBUTE ? "@" : "") + spelling.name());
        }
        TermType<?> terms = (TermType<?>) spelling.shape().namingMember().type();
        Set<String> names = new TreeSet<>();
        Dialects.knownVersions()
                .forEach(version -> terms.vocabulary()
                        .values()
                        .forEach(term -> names.add(terms.print(term, Dialects.of(version)))));
        return names;
    }

    private Declared match(String path, XSComplexTypeDefinition type, String name, boolean needed) {
        Declared found = declaredIn(type).get(name);
        if (found != null) {
            matched.add(found.declaration());
        } else if (needed) {
            differences.add("only the tables have " + path + "/" + name);
        }
        return found;
    }

    private void findUnmatched(String path, XSComplexTypeDefinition type, Set<XSComplexTypeDefinition> seen) {
        if (type == null || !seen.add(type)) {
            return;
        }
        if (type.getAttributeWildcard() == null) {
            differences.add(path + " drops unknown attributes");
        }
        declaredIn(type).forEach((name, declared) -> {
            if (!matched.contains(declared.declaration())) {
                differences.add("only the XSD has " + path + "/" + name);
            }
            findUnmatched(path + "/" + name, declared.type(), seen);
        });
    }

    private Map<String, Declared> declaredIn(XSComplexTypeDefinition type) {
        Map<String, Declared> declared = new LinkedHashMap<>();
        for (XSAttributeUse use : SchemaFacts.items(type.getAttributeUses(), XSAttributeUse.class)) {
            XSObject attribute = use.getAttrDeclaration();
            requireString(attribute, use.getAttrDeclaration().getTypeDefinition());
            declared.put("@" + attribute.getName(), new Declared(attribute, null, false));
        }
        List<XSParticle> wildcards = new ArrayList<>();
        if (type.getParticle() != null) {
            addElements(type.getParticle(), false, declared, wildcards);
        }
        if (wildcards.isEmpty() && type.getContentType() != XSComplexTypeDefinition.CONTENTTYPE_SIMPLE) {
            differences.add(type.getName() + " drops unknown elements");
        }
        return declared;
    }

    private void addElements(
            XSParticle particle, boolean outerRepeats, Map<String, Declared> declared, List<XSParticle> wildcards) {
        boolean repeats = outerRepeats || particle.getMaxOccursUnbounded();
        if (particle.getTerm() instanceof XSModelGroup group) {
            SchemaFacts.items(group.getParticles(), XSParticle.class)
                    .forEach(inner -> addElements(inner, repeats, declared, wildcards));
        } else if (!(particle.getTerm() instanceof XSElementDeclaration element)) {
            wildcards.add(particle);
        } else if (element.getTypeDefinition() instanceof XSComplexTypeDefinition complex) {
            declared.put(element.getName(), new Declared(element, complex, repeats));
        } else {
            requireString(element, element.getTypeDefinition());
            declared.put(element.getName(), new Declared(element, null, repeats));
        }
    }

    private void requireString(XSObject declaration, XSObject type) {
        if (!"string".equals(type.getName())) {
            differences.add(declaration.getName() + " is no string");
        }
    }
}
