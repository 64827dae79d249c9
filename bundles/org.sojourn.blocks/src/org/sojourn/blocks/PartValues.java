package org.sojourn.blocks;

/** Per part: its own reliability, the complement of that with all its digits, and its number of copies. */
public record PartValues(double[] reliability, double[] unreliability, int[] copies) {
    /** With the copies that the structure has, and nothing else filled in. */
    public static PartValues of(Node root, int parts) {
        PartValues values = blank(parts);
        root.all().stream().filter(Node::isPart).forEach(node -> values.copies[node.part()] = node.copies());
        return values;
    }

    public static PartValues blank(int parts) {
        return new PartValues(new double[parts], new double[parts], new int[parts]);
    }

    public void set(int part, double works, double fails) {
        reliability[part] = works;
        unreliability[part] = fails;
    }

    public PartValues copy() {
        return new PartValues(reliability.clone(), unreliability.clone(), copies.clone());
    }
}
