/** The asset handler in a Jakarta servlet container. The container supplies the Servlet API. */
package io.github.mtassets.agent.servlet;
