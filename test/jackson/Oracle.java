import com.fasterxml.jackson.databind.BeanProperty;
import com.fasterxml.jackson.databind.DeserializationContext;
import com.fasterxml.jackson.databind.JavaType;
import com.fasterxml.jackson.databind.JsonDeserializer;
import com.fasterxml.jackson.databind.JsonMappingException;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.deser.BeanDeserializerBase;
import com.fasterxml.jackson.databind.deser.DefaultDeserializationContext;
import com.fasterxml.jackson.databind.deser.SettableBeanProperty;
import com.fasterxml.jackson.databind.introspect.AnnotatedMember;
import com.fasterxml.jackson.databind.introspect.AnnotatedParameter;
import com.fasterxml.jackson.databind.introspect.JacksonAnnotationIntrospector;
import com.fasterxml.jackson.databind.jsonFormatVisitors.JsonFormatVisitorWrapper;
import com.fasterxml.jackson.databind.jsonFormatVisitors.JsonObjectFormatVisitor;
import java.lang.reflect.Executable;
import java.lang.reflect.Field;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Prints, for each named class of the package "beans", the properties that Jackson writes and reads. */
public class Oracle {
    private static final ObjectMapper MAPPER = new ObjectMapper().setAnnotationIntrospector(new ParameterNames());

    /** What the parameter-names module adds, which Spring Boot and Quarkus register. */
    private static class ParameterNames extends JacksonAnnotationIntrospector {
        @Override
        public String findImplicitPropertyName(AnnotatedMember member) {
            return member instanceof AnnotatedParameter parameter
                    ? ((Executable) parameter.getOwner().getAnnotated()).getParameters()[parameter.getIndex()].getName()
                    : null;
        }
    }

    private interface Side {
        Map<String, Object> of(JavaType bean) throws JsonMappingException;
    }

    public static void main(String[] names) throws Exception {
        Map<String, Object> answers = new LinkedHashMap<>();
        for (String name : names) {
            JavaType type = MAPPER.constructType(Class.forName("beans." + name));
            try {
                answers.put(name, Map.of("response", written(type), "body", read(type)));
            } catch (JsonMappingException conflict) {
                // Jackson refuses this bean, so it has no right answer.
            }
        }
        System.out.println(MAPPER.writeValueAsString(answers));
    }

    private static Map<String, Object> written(JavaType bean) throws JsonMappingException {
        Map<String, Object> shapes = new LinkedHashMap<>();
        MAPPER.acceptJsonFormatVisitor(bean, new JsonFormatVisitorWrapper.Base() {
            @Override
            public JsonObjectFormatVisitor expectObjectFormat(JavaType type) {
                return new JsonObjectFormatVisitor.Base(getProvider()) {
                    @Override
                    public void property(BeanProperty property) throws JsonMappingException {
                        shapes.put(property.getName(), shape(property.getType(), Oracle::written));
                    }

                    @Override
                    public void optionalProperty(BeanProperty property) throws JsonMappingException {
                        property(property);
                    }
                };
            }
        });
        return shapes;
    }

    private static Map<String, Object> read(JavaType bean) throws JsonMappingException {
        DeserializationContext context = ((DefaultDeserializationContext) MAPPER.getDeserializationContext())
                .createDummyInstance(MAPPER.getDeserializationConfig());
        return readBy(context.findRootValueDeserializer(bean));
    }

    private static Map<String, Object> readBy(JsonDeserializer<?> deserializer) throws JsonMappingException {
        var reader = (BeanDeserializerBase) deserializer;
        var instantiator = reader.getValueInstantiator();
        if (!instantiator.canCreateUsingDefault() && !instantiator.canCreateFromObjectWith()) {
            throw new JsonMappingException(null, "No object can be read into this class");
        }
        Map<String, Object> shapes = new LinkedHashMap<>();
        for (var properties = reader.properties(); properties.hasNext(); ) {
            SettableBeanProperty property = properties.next();
            if (!property.isIgnorable()) shapes.put(property.getName(), shape(property.getType(), Oracle::read));
        }
        Object unwrapped = field(BeanDeserializerBase.class, "_unwrappedPropertyHandler", reader);
        if (unwrapped != null) {
            for (Object property : (List<?>) field(unwrapped.getClass(), "_properties", unwrapped)) {
                shapes.putAll(readBy(((SettableBeanProperty) property).getValueDeserializer()));
            }
        }
        return shapes;
    }

    /** Jackson has no public way to list the unwrapped properties that it reads. */
    private static Object field(Class<?> owner, String name, Object instance) {
        try {
            Field field = owner.getDeclaredField(name);
            field.setAccessible(true);
            return field.get(instance);
        } catch (ReflectiveOperationException missing) {
            throw new IllegalStateException("This version of Jackson has no " + name, missing);
        }
    }

    private static Object shape(JavaType type, Side side) throws JsonMappingException {
        if (type.getRawClass().getPackageName().equals("beans")) return side.of(type);
        return switch (type.getRawClass().getSimpleName()) {
            case "int", "Long" -> "integer";
            case "boolean", "Boolean" -> "boolean";
            case "double", "Double" -> "number";
            case "List" -> List.of(shape(type.getContentType(), side));
            case "Map" -> Map.of("*", shape(type.getContentType(), side));
            default -> "string";
        };
    }
}
