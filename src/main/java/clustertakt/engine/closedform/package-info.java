/**
 * The method of Zhu, Li, Wang and Hou, "Scheduling a single-arm multi-cluster tool with a condition-based cleaning
 * operation", IEEE/CAA J. Autom. Sinica 10(10), 2023. docs/method.md says where this reading departs from the print.
 */
@NullMarked
package clustertakt.engine.closedform;

import org.jspecify.annotations.NullMarked;
