export const EXAMPLE = `/** The books of a small library. */
@RestController
@RequestMapping("/books")
class BookController {
    /**
     * Find one book.
     *
     * @param isbn the number on its back
     * @return the book
     */
    @GetMapping("/{isbn}")
    Book find(@PathVariable String isbn) {
        return shelf.find(isbn);
    }

    /** Add a book. */
    @PostMapping
    @ResponseStatus(HttpStatus.CREATED)
    Book add(@Valid @RequestBody Book book) {
        return shelf.add(book);
    }
}

/**
 * A book on the shelf.
 *
 * @param title as on the cover
 * @param authors in the order of the title page
 * @param published the day of the first edition
 */
record Book(
    @NotBlank @Size(max = 200) String title,
    List<String> authors,
    LocalDate published) {}
`;
