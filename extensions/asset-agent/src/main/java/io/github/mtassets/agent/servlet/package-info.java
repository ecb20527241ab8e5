/** The asset handler in a Jakarta servlet container. The container supplies the Servlet API. */
@NullMarked
package io.github.mtassets.agent.servlet;

import org.jspecify.annotations.NullMarked;
