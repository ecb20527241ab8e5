/** An asset agent and a REST controller in Spring Boot. */
@NullMarked
package io.github.mtassets.examples.spring;

import org.jspecify.annotations.NullMarked;
