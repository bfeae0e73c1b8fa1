import { bothNamespaces, type JavaType, NameTable } from "../../java";
import type { ScalarName } from "../../model";
import { inPackage } from "../context";

/** How a time value is written when it is not text: milliseconds, seconds with a fraction, or its fields in a list. */
export type Timestamp = "millis" | "seconds" | "fields" | "duration";

export interface Scalar {
  readonly name: ScalarName;
  readonly format?: string;
  readonly timestamp?: Timestamp;
}

const text = (format?: string, timestamp?: Timestamp): Scalar => ({ name: "string", format, timestamp });
const INT32: Scalar = { name: "integer", format: "int32" };
const INT64: Scalar = { name: "integer", format: "int64" };
const DOUBLE: Scalar = { name: "number", format: "double" };
const FLOAT: Scalar = { name: "number", format: "float" };
const ATOMIC = "java.util.concurrent.atomic";
const JODA = "org.joda.time";
const DROPWIZARD = "io.dropwizard.jersey";

const PRIMITIVES: ReadonlyMap<string, Scalar> = new Map([
  ["boolean", { name: "boolean" }],
  ["char", text()],
  ["byte", INT32],
  ["short", INT32],
  ["int", INT32],
  ["long", INT64],
  ["float", FLOAT],
  ["double", DOUBLE],
]);

const CLASSES = new NameTable<Scalar>([
  [inPackage("java.lang", "String CharSequence Character StringBuilder StringBuffer Class Enum"), text()],
  [["java.lang.Boolean", `${ATOMIC}.AtomicBoolean`], { name: "boolean" }],
  [[...inPackage("java.lang", "Integer Short Byte"), `${ATOMIC}.AtomicInteger`, "java.util.OptionalInt"], INT32],
  [["java.lang.Long", ...inPackage(ATOMIC, "AtomicLong LongAdder"), "java.util.OptionalLong"], INT64],
  [["java.lang.Double", `${ATOMIC}.DoubleAdder`, "java.util.OptionalDouble"], DOUBLE],
  ["java.lang.Float", FLOAT],
  ["java.math.BigInteger", { name: "integer" }],
  [["java.math.BigDecimal", "java.lang.Number", "org.bson.types.Decimal128"], { name: "number" }],
  ["java.util.UUID", text("uuid")],
  [`${DROPWIZARD}.params.IntParam`, INT32],
  [`${DROPWIZARD}.params.LongParam`, INT64],
  [`${DROPWIZARD}.params.BooleanParam`, { name: "boolean" }],
  [`${DROPWIZARD}.params.UUIDParam`, text("uuid")],
  [inPackage(`${DROPWIZARD}.params`, "NonEmptyStringParam DurationParam DataSizeParam SizeParam"), text()],
  [inPackage(`${DROPWIZARD}.params`, "DateTimeParam InstantParam"), text("date-time")],
  [inPackage(`${DROPWIZARD}.jsr310`, "InstantParam OffsetDateTimeParam ZonedDateTimeParam"), text("date-time")],
  [`${DROPWIZARD}.jsr310.LocalDateTimeParam`, text("date-time-local")],
  [inPackage(DROPWIZARD, "params.LocalDateParam jsr310.LocalDateParam"), text("date")],
  ["java.net.URI", text("uri-reference")],
  ["java.net.URL", text("uri")],
  ["java.net.Inet4Address", text("ipv4")],
  ["java.net.Inet6Address", text("ipv6")],
  ["java.util.regex.Pattern", text("regex")],
  ["java.nio.ByteBuffer", text("byte")],
  [inPackage("java.util", "Locale Currency TimeZone"), text()],
  [inPackage("java.net", "InetAddress InetSocketAddress"), text()],
  [["java.nio.charset.Charset", "javax.xml.namespace.QName", "org.bson.types.ObjectId", "java.io.Reader"], text()],
  [inPackage("com.google.common.net", "HostAndPort InternetDomainName"), text()],
  [["org.springframework.http.HttpMethod", "org.springframework.http.HttpStatus"], text()],
  ["org.springframework.http.HttpStatusCode", text()],
  [bothNamespaces("ws.rs.core.PathSegment", "ws.rs.core.Response.Status"), text()],
  [["io.micronaut.http.HttpStatus", "io.micronaut.http.MediaType"], text()],
  [inPackage("io.dropwizard.util", "Duration DataSize"), text()],

  [inPackage("java.util", "Date Calendar GregorianCalendar"), text("date-time", "millis")],
  [["java.sql.Timestamp", "javax.xml.datatype.XMLGregorianCalendar"], text("date-time", "millis")],
  ["java.sql.Date", text("date", "millis")],
  ["java.sql.Time", text("time-local")],
  [inPackage("java.time", "Instant OffsetDateTime ZonedDateTime"), text("date-time", "seconds")],
  ["java.time.LocalDateTime", text("date-time-local", "fields")],
  ["java.time.LocalDate", text("date", "fields")],
  ["java.time.LocalTime", text("time-local", "fields")],
  ["java.time.OffsetTime", text("time")],
  ["java.time.YearMonth", text("year-month", "fields")],
  ["java.time.MonthDay", text("month-day")],
  ["java.time.Year", INT32],
  ["java.time.Duration", text("duration", "duration")],
  [["java.time.Period", "javax.xml.datatype.Duration", `${JODA}.Period`], text("duration")],
  [[...inPackage("java.time", "ZoneId ZoneOffset"), ...inPackage(JODA, "DateTimeZone Interval")], text()],
  [inPackage(JODA, "DateTime Instant ReadableInstant DateMidnight"), text("date-time", "millis")],
  [`${JODA}.LocalDateTime`, text("date-time-local", "fields")],
  [`${JODA}.LocalDate`, text("date", "fields")],
  [`${JODA}.LocalTime`, text("time-local", "fields")],
  [`${JODA}.Duration`, text("duration", "millis")],

  [
    [
      ...inPackage("java.io", "InputStream File OutputStream ByteArrayInputStream FileInputStream"),
      ...inPackage("org.springframework.core.io", "Resource InputStreamResource ByteArrayResource InputStreamSource"),
      ...inPackage("org.springframework.core.io", "FileSystemResource UrlResource ClassPathResource buffer.DataBuffer"),
      ...inPackage("org.springframework.http.codec.multipart", "FilePart Part"),
      ...inPackage("org.springframework.web.multipart", "MultipartFile commons.CommonsMultipartFile"),
      "org.springframework.web.servlet.mvc.method.annotation.StreamingResponseBody",
      ...bothNamespaces("servlet.http.Part", "ws.rs.core.StreamingOutput", "ws.rs.core.EntityPart"),
      ...bothNamespaces("activation.DataSource", "activation.DataHandler"),
      ...inPackage("org.glassfish.jersey.media.multipart", "FormDataBodyPart BodyPart"),
      "org.jboss.resteasy.reactive.multipart.FileUpload",
      "org.jboss.resteasy.plugins.providers.multipart.InputPart",
      "org.apache.cxf.jaxrs.ext.multipart.Attachment",
      ...inPackage("io.micronaut.http.multipart", "CompletedFileUpload StreamingFileUpload CompletedPart PartData"),
      ...inPackage("io.micronaut.http.server.types.files", "StreamedFile SystemFile"),
      ...inPackage("io.vertx.core", "buffer.Buffer file.AsyncFile"),
      "java.nio.file.Path",
      "java.sql.Blob",
    ],
    { name: "binary" },
  ],
]);

const ENUMS = new NameTable<string>([
  ["java.time.DayOfWeek", "MONDAY TUESDAY WEDNESDAY THURSDAY FRIDAY SATURDAY SUNDAY"],
  ["java.time.Month", "JANUARY FEBRUARY MARCH APRIL MAY JUNE JULY AUGUST SEPTEMBER OCTOBER NOVEMBER DECEMBER"],
  ["java.util.concurrent.TimeUnit", "NANOSECONDS MICROSECONDS MILLISECONDS SECONDS MINUTES HOURS DAYS"],
  [
    "java.time.temporal.ChronoUnit",
    "NANOS MICROS MILLIS SECONDS MINUTES HOURS HALF_DAYS DAYS WEEKS MONTHS YEARS DECADES CENTURIES MILLENNIA ERAS FOREVER",
  ],
  ["java.math.RoundingMode", "UP DOWN CEILING FLOOR HALF_UP HALF_DOWN HALF_EVEN UNNECESSARY"],
  ["java.lang.Thread.State", "NEW RUNNABLE BLOCKED WAITING TIMED_WAITING TERMINATED"],
  [["org.springframework.data.domain.Sort.Direction", "io.micronaut.data.model.Sort.Order.Direction"], "ASC DESC"],
]);

export function scalarOf(type: JavaType): Scalar | undefined {
  if (type.kind === "primitive") return PRIMITIVES.get(type.name);
  if (type.kind !== "array") return CLASSES.get(type) ?? (ENUMS.get(type) ? text() : undefined);
  const element = type.element.kind === "primitive" ? type.element.name : undefined;
  return element === "byte" ? text("byte") : element === "char" ? text() : undefined;
}

export function libraryConstants(type: JavaType): readonly string[] | undefined {
  return ENUMS.get(type)?.split(" ");
}
