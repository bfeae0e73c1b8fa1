package example.teashop.customers;

import jakarta.validation.Valid;
import java.util.List;
import lombok.RequiredArgsConstructor;
import org.springframework.http.HttpStatus;
import org.springframework.http.ResponseEntity;
import org.springframework.security.access.prepost.PreAuthorize;
import org.springframework.web.bind.annotation.*;

/** Accounts and their addresses. */
@RestController
@RequestMapping("/customers")
@RequiredArgsConstructor
public class CustomerController {
    private final Customers customers;

    /**
     * Open an account.
     *
     * @param customer who the account is for
     * @return the new account
     */
    @PostMapping
    @ResponseStatus(HttpStatus.CREATED)
    @PreAuthorize("permitAll()")
    public Customer register(@Valid @RequestBody Customer customer) {
        return customers.register(customer);
    }

    /**
     * Find one customer.
     *
     * @param id the customer's id
     * @return the customer
     */
    @GetMapping("/{id}")
    @PreAuthorize("hasAnyRole('STAFF', 'ADMIN')")
    public ResponseEntity<Customer> get(@PathVariable long id) {
        return customers.byId(id).map(ResponseEntity::ok).orElseGet(() -> ResponseEntity.notFound().build());
    }

    /** List all customers. */
    @GetMapping
    @PreAuthorize("hasRole('ADMIN')")
    public List<Customer> list() {
        return customers.all();
    }
}
