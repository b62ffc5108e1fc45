package clustertakt.engine.internal.forward;

record Tune(java.util.Map<String, Double> m) {
    double g(String k, double d) {
        return m.getOrDefault(k, d);
    }
}
