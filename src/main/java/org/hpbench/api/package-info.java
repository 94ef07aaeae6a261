/**
 * The API for plug-ins: strategies, markers, estimators and problems in a jar of their own. Start
 * at {@link org.hpbench.api.Plugin}. A plug-in sees the JDK, this package and its own libraries,
 * and no other class of hpbench or of Spark.
 *
 * <p>A plug-in implements {@code Plugin}, {@code Rule}, {@code Strategy}, {@code Marker}, {@code
 * Estimator}, {@code Field} and {@code Place}; later releases add only default methods to those.
 * The other interfaces are for hpbench alone to implement, and may gain methods.
 *
 * <p>No argument and no result is null. An array that a method returns is the caller's own, and a
 * list cannot be changed. Lengths are in the domain's coordinates. Norms, indicators and estimates
 * are absolute, unlike the tables' {@code error} and {@code estimate}. The text of a message or of
 * a {@code toString} may change.
 *
 * <p>A run stays on one thread, and is charged that thread's CPU time. What it is handed must stay
 * on that thread, even for reading. Other runs go on beside it in the same JVM, so keep nothing
 * that changes in a static field. The thread's context class loader is not the plug-in's: give your
 * own class's loader to {@link java.util.ServiceLoader} and to libraries that look for resources.
 *
 * <p>Any method may end the run by an unchecked exception, as at {@code max-seconds}. Let it pass.
 */
package org.hpbench.api;
