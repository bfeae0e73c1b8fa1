package example.teashop.customers;

import java.util.List;
import java.util.Optional;

public interface Customers {
    Customer register(Customer customer);

    Optional<Customer> byId(long id);

    List<Customer> all();
}
