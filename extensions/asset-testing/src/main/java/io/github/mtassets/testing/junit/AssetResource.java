package io.github.mtassets.testing.junit;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;
import org.junit.jupiter.api.extension.ExtendWith;

/**
 * Fills a parameter of a test method, a life-cycle method or a test's constructor from a resource in XML or JSON.
 *
 * <pre>{@code
 * @Test
 * void theDrillIsNew(@AssetResource("drill.xml") CuttingTool drill) {
 *     assertThat(drill).isValid().hasStatus(Status.NEW);
 * }
 * }</pre>
 *
 * <p>The parameter's type says what it gets: a {@code ReadResult}, which alone has the findings of reading; an
 * {@code AssetDocument}; the one asset of a class such as {@code CuttingTool} or {@code Asset}; or a {@code List} of
 * all the assets of a class. The format is told by the content. Reading is tolerant, so the test decides what is wrong.
 */
@Documented
@Target(ElementType.PARAMETER)
@Retention(RetentionPolicy.RUNTIME)
@ExtendWith(AssetResourceResolver.class)
public @interface AssetResource {
    /**
     * Names the resource. It is looked for beside the class that declares the parameter and then from the root, or
     * only from the root if it starts with {@code /}. A test's module need not open its package to this one.
     */
    String value();

    /** Picks the asset of this id, where the resource has several of the parameter's class. */
    String assetId() default "";
}
