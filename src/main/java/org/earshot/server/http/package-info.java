/** What all routes share: their declaration, JSON, errors, access control and the OpenAPI document. Internal. */
@NullMarked
package org.earshot.server.http;

import org.jspecify.annotations.NullMarked;
