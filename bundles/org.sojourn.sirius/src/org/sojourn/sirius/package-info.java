/** What the Sirius viewpoint calls. Nothing here is compiled against Sirius. */
@NonNullByDefault
package org.sojourn.sirius;

import org.eclipse.jdt.annotation.NonNullByDefault;
