package io.github.mtassets.systemtests;

import io.github.mtassets.model.SchemaVersion;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.apache.xerces.xs.XSAttributeUse;
import org.apache.xerces.xs.XSComplexTypeDefinition;
import org.apache.xerces.xs.XSElementDeclaration;
import org.apache.xerces.xs.XSModel;
import org.apache.xerces.xs.XSModelGroup;
import org.apache.xerces.xs.XSObjectList;
import org.apache.xerces.xs.XSParticle;
import org.apache.xerces.xs.XSSimpleTypeDefinition;
import org.apache.xerces.xs.XSTypeDefinition;

/**
 * What an official XSD lets a document hold, found by walking it from its root. A fact is a path such as
 * {@code /Assets/File/@state}, alone or followed by {@code =VALUE}, {@code =x:*} (prefixed values), {@code  required},
 * {@code  repeats} or {@code  text}.
 */
final class SchemaFacts {
    private final XSModel model;
    private final Set<String> facts = new HashSet<>();
    private final Set<XSTypeDefinition> enclosing = Collections.newSetFromMap(new IdentityHashMap<>());

    private SchemaFacts(XSModel model) {
        this.model = model;
    }

    static Set<String> of(SchemaVersion version) {
        OfficialSchema schema = OfficialSchema.of(version);
        SchemaFacts walk = new SchemaFacts(schema.model());
        walk.type(
                "",
                walk.model
                        .getElementDeclaration("MTConnectAssets", schema.namespace())
                        .getTypeDefinition());
        return walk.facts;
    }

    private void type(String path, XSTypeDefinition type) {
        if (type instanceof XSSimpleTypeDefinition simple) {
            facts.add(path + " text");
            values(path, simple);
        } else if (enclosing.add(type)) {
            complexType(path, (XSComplexTypeDefinition) type);
            enclosing.remove(type);
        }
    }

    private void complexType(String path, XSComplexTypeDefinition type) {
        for (XSAttributeUse use : items(type.getAttributeUses(), XSAttributeUse.class)) {
            String prefix = use.getAttrDeclaration().getNamespace() == null ? "" : "xlink:";
            String attribute = path + "/@" + prefix + use.getAttrDeclaration().getName();
            facts.add(attribute);
            if (use.getRequired()) {
                facts.add(attribute + " required");
            }
            values(attribute, use.getAttrDeclaration().getTypeDefinition());
        }
        if (type.getSimpleType() != null) {
            type(path, type.getSimpleType());
        } else if (type.getContentType() == XSComplexTypeDefinition.CONTENTTYPE_MIXED) {
            facts.add(path + " text");
        }
        if (type.getParticle() != null) {
            particle(path, type.getParticle(), true, false);
        }
    }

    private void particle(String path, XSParticle particle, boolean groupRequired, boolean groupRepeats) {
        boolean required = groupRequired && particle.getMinOccurs() > 0;
        boolean repeats = groupRepeats || particle.getMaxOccursUnbounded() || particle.getMaxOccurs() > 1;
        if (particle.getTerm() instanceof XSModelGroup group) {
            List<XSParticle> parts = items(group.getParticles(), XSParticle.class);
            boolean choice = group.getCompositor() == XSModelGroup.COMPOSITOR_CHOICE && parts.size() > 1;
            parts.forEach(part -> particle(path, part, required && !choice, repeats));
        } else if (particle.getTerm() instanceof XSElementDeclaration head) {
            List<XSElementDeclaration> elements = new ArrayList<>(List.of(head));
            elements.addAll(items(model.getSubstitutionGroup(head), XSElementDeclaration.class));
            elements.removeIf(XSElementDeclaration::getAbstract);
            for (XSElementDeclaration element : elements) {
                String child = path + "/" + element.getName();
                facts.add(child);
                if (required && elements.size() == 1) {
                    facts.add(child + " required");
                }
                if (repeats) {
                    facts.add(child + " repeats");
                }
                type(child, element.getTypeDefinition());
            }
        }
    }

    private void values(String path, XSSimpleTypeDefinition type) {
        for (int i = 0; i < type.getLexicalEnumeration().getLength(); i++) {
            facts.add(path + "=" + type.getLexicalEnumeration().item(i));
        }
        for (int i = 0; i < type.getLexicalPattern().getLength(); i++) {
            if (type.getLexicalPattern().item(i).contains(":[A-Z")) {
                facts.add(path + "=x:*");
            }
        }
        items(type.getMemberTypes(), XSSimpleTypeDefinition.class).forEach(member -> values(path, member));
    }

    static <T> List<T> items(XSObjectList list, Class<T> type) {
        return IntStream.range(0, list == null ? 0 : list.getLength())
                .mapToObj(i -> type.cast(list.item(i)))
                .toList();
    }
}
