package org.stowbench.core.extension;

/**
 * A place where bundles contribute.
 *
 * @param id the full id in {@code plugin.xml}
 * @param noun what one contribution is called in messages, such as {@code solver}
 * @param type what a contribution's class implements
 */
public record ExtensionPoint<T>(String id, String noun, Class<T> type) {}
