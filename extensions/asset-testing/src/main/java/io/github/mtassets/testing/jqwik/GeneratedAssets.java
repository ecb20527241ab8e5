package io.github.mtassets.testing.jqwik;

import io.github.mtassets.testing.internal.jqwik.AssetDomain;
import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Inherited;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;
import net.jqwik.api.domains.Domain;
import net.jqwik.api.domains.DomainContext;

/**
 * Lets jqwik fill {@code @ForAll} parameters with valid assets and documents, as {@link AssetArbitraries} makes them,
 * beside everything else that it can generate. Put it on a test class or a property.
 *
 * <p>It is needed only where this module is on the module path, or where the test has a jqwik domain of its own. On the
 * class path jqwik finds the generators by itself, and the annotation does no harm.
 */
@Documented
@Inherited
@Target({ElementType.TYPE, ElementType.METHOD, ElementType.ANNOTATION_TYPE})
@Retention(RetentionPolicy.RUNTIME)
@Domain(AssetDomain.class)
@Domain(DomainContext.Global.class)
public @interface GeneratedAssets {}
