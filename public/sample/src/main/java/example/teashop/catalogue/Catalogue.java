package example.teashop.catalogue;

import example.teashop.common.Page;
import java.util.List;
import java.util.Optional;

public interface Catalogue {
    Page<Product> find(String text, TeaKind kind, int page, int size);

    Optional<Product> byId(long id);

    Product save(Product product);

    void remove(long id);

    Product attachPhoto(long id, byte[] photo, String caption);

    List<Category> categories();
}
