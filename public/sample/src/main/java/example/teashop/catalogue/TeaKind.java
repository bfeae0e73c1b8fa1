package example.teashop.catalogue;

/** How the leaves were treated. */
public enum TeaKind {
    /** Heated soon after picking, so it does not oxidise. */
    GREEN,
    /** Partly oxidised. */
    OOLONG,
    /** Fully oxidised. */
    BLACK,
    /** Herbs, flowers or fruit, with no tea leaves. */
    HERBAL
}
