package example.teashop.common;

import java.util.List;

/**
 * One page of a longer list.
 *
 * @param items what this page holds
 * @param page the number of this page, from 0
 * @param total how many items all pages hold together
 * @param last whether this is the last page
 */
public record Page<T>(List<T> items, int page, long total, boolean last) {}
