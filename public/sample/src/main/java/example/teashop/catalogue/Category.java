package example.teashop.catalogue;

import java.util.List;

/**
 * A shelf of the shop, which may hold smaller shelves.
 *
 * @param slug the name as it appears in links
 * @param name the name to show
 * @param children the shelves inside this one
 */
public record Category(String slug, String name, List<Category> children) {}
