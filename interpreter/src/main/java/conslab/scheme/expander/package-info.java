/**
 * Turns Scheme into the IR: scopes and namespaces, hygiene by renaming, the core and derived forms,
 * and libraries. The built-in names come from a {@link conslab.scheme.expander.Prelude}.
 */
@NullMarked
package conslab.scheme.expander;

import org.jspecify.annotations.NullMarked;
