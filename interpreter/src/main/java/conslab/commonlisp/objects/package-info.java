/**
 * Classes, instances and their slots (CLHS 4.3 and 7), with the introspective metaobject protocol.
 * Structures and conditions are built on these classes; calls are the business of {@code
 * commonlisp.generics}. The standard classes are made one by one, when first asked for.
 */
@NullMarked
package conslab.commonlisp.objects;

import org.jspecify.annotations.NullMarked;
