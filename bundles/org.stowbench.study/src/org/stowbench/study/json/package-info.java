/** What the study's files share: strict reading of JSON, and values of parameters. */
@NonNullByDefault
package org.stowbench.study.json;

import org.eclipse.jdt.annotation.NonNullByDefault;
