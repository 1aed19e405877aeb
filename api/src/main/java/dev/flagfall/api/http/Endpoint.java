/**
 * One method on one path.
 *
 * @param path as OpenAPI writes it, with at most one parameter
 * @param open whether it needs no token
 * @param handler may block
 */
record Endpoint(HttpMethod method, String path, boolean open, Function<Call, HttpResponse> handler) {
    /** @param parameter the path's, or empty */
    record Call(HttpRequest request, String parameter, ByteString body) {}
}
