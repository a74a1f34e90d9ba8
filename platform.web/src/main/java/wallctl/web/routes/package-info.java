/** What the API offers. Each route calls the service that the console calls. */
@NullMarked
package wallctl.web.routes;

import org.jspecify.annotations.NullMarked;
