package example.teashop.catalogue;

import example.teashop.common.NotFoundException;
import example.teashop.common.Page;
import jakarta.validation.Valid;
import jakarta.validation.constraints.Max;
import jakarta.validation.constraints.Min;
import java.io.IOException;
import java.net.URI;
import java.util.List;
import lombok.RequiredArgsConstructor;
import org.springframework.http.HttpStatus;
import org.springframework.http.MediaType;
import org.springframework.http.ResponseEntity;
import org.springframework.security.access.prepost.PreAuthorize;
import org.springframework.web.bind.annotation.*;
import org.springframework.web.multipart.MultipartFile;

/** The teas on sale. Anyone may browse; only staff may change them. */
@RestController
@RequestMapping("/products")
@RequiredArgsConstructor
public class ProductController {
    static final int MAX_PAGE_SIZE = 100;

    private final Catalogue catalogue;

    /**
     * List products.
     *
     * <p>The newest come first. A page holds at most {@value #MAX_PAGE_SIZE} of them.
     *
     * @param text words to look for in names and tags
     * @param kind only teas of this kind
     * @param page the page to return, from 0
     * @param size how many products a page holds
     * @return the products that match
     */
    @GetMapping
    public Page<Product> list(
            @RequestParam(name = "q", required = false) String text,
            @RequestParam(required = false) TeaKind kind,
            @RequestParam(defaultValue = "0") @Min(0) int page,
            @RequestParam(defaultValue = "20") @Min(1) @Max(MAX_PAGE_SIZE) int size) {
        return catalogue.find(text, kind, page, size);
    }

    /**
     * Find one product.
     *
     * @param id the product's id
     * @return the product
     */
    @GetMapping("/{id}")
    public Product get(@PathVariable @Min(1) long id) {
        return catalogue.byId(id).orElseThrow(() -> new NotFoundException("product", id));
    }

    /**
     * Add a product.
     *
     * @param product the tea to put on sale
     * @return the product, with its new id
     */
    @PostMapping
    @PreAuthorize("hasRole('STAFF')")
    public ResponseEntity<Product> add(@Valid @RequestBody Product product) {
        Product saved = catalogue.save(product);
        return ResponseEntity.created(URI.create("/products/" + saved.getId())).body(saved);
    }

    /**
     * Upload a product's photo.
     *
     * @param id the product's id
     * @param photo a JPEG or PNG image
     * @param caption what the photo shows, for those who cannot see it
     * @return the product, with the address of its photo
     * @since 2.1
     */
    @PutMapping(path = "/{id}/photo", consumes = MediaType.MULTIPART_FORM_DATA_VALUE)
    @PreAuthorize("hasRole('STAFF')")
    public Product uploadPhoto(
            @PathVariable long id, @RequestPart MultipartFile photo, @RequestParam(required = false) String caption)
            throws IOException {
        return catalogue.attachPhoto(id, photo.getBytes(), caption);
    }

    /**
     * Take a product off sale.
     *
     * <p>Orders that hold it are still delivered.
     *
     * @param id the product's id
     */
    @DeleteMapping("/{id}")
    @ResponseStatus(HttpStatus.NO_CONTENT)
    @PreAuthorize("hasRole('ADMIN')")
    public void remove(@PathVariable long id) {
        catalogue.remove(id);
    }

    /**
     * List the shelves.
     *
     * @return the top shelves, each with those inside it
     */
    @GetMapping("/categories")
    public List<Category> categories() {
        return catalogue.categories();
    }

    /**
     * Search products by name.
     *
     * @param name a part of the name
     * @return the first page of matches
     * @deprecated Use {@link #list} with {@code q}, which also pages.
     */
    @Deprecated(since = "2.0")
    @GetMapping("/search")
    public List<Product> search(@RequestParam String name) {
        return catalogue.find(name, null, 0, MAX_PAGE_SIZE).items();
    }
}
