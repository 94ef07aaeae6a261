/**
 * The API for plug-ins: strategies, markers, estimators and problems in a jar of their own. Start
 * at {@link org.hpbench.api.Plugin}. A plug-in sees the JDK, this package and its own libraries,
 * and no other class of hpbench or of Spark.
 *
 * <p>A plug-in implements {@code Plugin}, {@code Rule}, {@code Strategy}, {@code Marker}, {@code
 * Estimator}, {@code Field} and {@code Place}; later releases add only default methods to those.
 * hpbench implements the other interfaces, which may gain methods. No argument and no result is
 * null.
 *
 * <p>A run stays on one thread, and is charged that thread's CPU time. Other runs go on beside it
 * in the same JVM, so keep nothing that changes in a static field.
 */
package org.hpbench.api;
