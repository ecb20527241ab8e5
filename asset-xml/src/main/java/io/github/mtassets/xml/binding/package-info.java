/**
 * Mutable JAXB classes for MTConnect Assets, which xjc generates from this library's own XSD. Start at
 * {@link io.github.mtassets.xml.binding.MTConnectAssetsElement}; {@link io.github.mtassets.xml.jaxb.AssetBinding} reads
 * any version into them and converts them to and from the model.
 *
 * <p>A class is named after its element and a property after its XML name. Every value is the string as written, and
 * null if absent. Unknown elements are in {@code getAny} and unknown attributes in {@code getOtherAttributes}. Later
 * releases add classes and properties, which then take their content out of those two.
 */
@NullUnmarked
@XmlSchema(
        namespace = AssetBinding.NAMESPACE,
        elementFormDefault = XmlNsForm.QUALIFIED,
        xmlns = @XmlNs(prefix = "", namespaceURI = AssetBinding.NAMESPACE))
package io.github.mtassets.xml.binding;

import io.github.mtassets.xml.jaxb.AssetBinding;
import jakarta.xml.bind.annotation.XmlNs;
import jakarta.xml.bind.annotation.XmlNsForm;
import jakarta.xml.bind.annotation.XmlSchema;
import org.jspecify.annotations.NullUnmarked;
