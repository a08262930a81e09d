/* A client verifies a server in another thread, over loopback, and they exchange a message. */
#include "check.h"
#include <openssl/ssl.h>
#include <pthread.h>

static X509 *certify(EVP_PKEY *key)
{
    X509 *certificate = X509_new();
    X509_NAME *name = X509_get_subject_name(certificate);
    CHECK(X509_NAME_add_entry_by_txt(name, "CN", MBSTRING_ASC, (const unsigned char *)"localhost", -1, -1, 0));
    CHECK(X509_set_issuer_name(certificate, name) && X509_set_pubkey(certificate, key));
    CHECK(X509_gmtime_adj(X509_getm_notBefore(certificate), -3600));
    CHECK(X509_gmtime_adj(X509_getm_notAfter(certificate), 3600));
    CHECK(X509_sign(certificate, key, EVP_sha256()));
    return certificate;
}

static SSL_CTX *server_context;

static void *serve(void *listener)
{
    char request[8] = "";
    CHECK_EQ(BIO_do_accept(listener), 1);
    BIO *connection = BIO_push(BIO_new_ssl(server_context, 0), BIO_pop(listener));
    CHECK_EQ(BIO_read(connection, request, 7), 4);
    CHECK_STR(request, "ping");
    CHECK_EQ(BIO_puts(connection, "pong"), 4);
    return connection;
}

int main(void)
{
    EVP_PKEY *key = EVP_EC_gen("P-256");
    X509 *certificate = certify(key);
    server_context = SSL_CTX_new(TLS_server_method());
    CHECK(SSL_CTX_use_certificate(server_context, certificate) && SSL_CTX_use_PrivateKey(server_context, key));
    BIO *listener = BIO_new_accept("127.0.0.1:4433");
    CHECK_EQ(BIO_do_accept(listener), 1);
    pthread_t server;
    CHECK_EQ(pthread_create(&server, NULL, serve, listener), 0);

    SSL_CTX *context = SSL_CTX_new(TLS_client_method());
    CHECK(X509_STORE_add_cert(SSL_CTX_get_cert_store(context), certificate));
    SSL_CTX_set_verify(context, SSL_VERIFY_PEER, NULL);
    BIO *connection = BIO_new_ssl_connect(context);
    SSL *session;
    BIO_get_ssl(connection, &session);
    CHECK(SSL_set1_host(session, "localhost") && BIO_set_conn_hostname(connection, "127.0.0.1:4433"));
    CHECK_EQ(BIO_do_handshake(connection), 1);
    CHECK_STR(SSL_get_version(session), "TLSv1.3");

    char reply[8] = "";
    CHECK_EQ(BIO_puts(connection, "ping"), 4);
    CHECK_EQ(BIO_read(connection, reply, 7), 4);
    CHECK_STR(reply, "pong");
    CHECK_EQ(pthread_join(server, NULL), 0);
}
