/** Routes, requests and replies over asynchronous servlets. Nothing here blocks a thread. */
@NullMarked
package wallctl.web.http;

import org.jspecify.annotations.NullMarked;
