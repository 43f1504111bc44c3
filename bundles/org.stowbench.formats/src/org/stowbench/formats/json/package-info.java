/** The JSON forms of instances and plans, read as a stream and with exact decimals. */
@NonNullByDefault
package org.stowbench.formats.json;

import org.eclipse.jdt.annotation.NonNullByDefault;
