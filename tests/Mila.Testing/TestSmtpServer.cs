using System.Buffers;
using System.Collections.Concurrent;
using System.Net;
using System.Net.Sockets;
using System.Security.Cryptography;
using System.Security.Cryptography.X509Certificates;
using MimeKit;
using SmtpServer;
using SmtpServer.Authentication;
using SmtpServer.Mail;
using SmtpServer.Protocol;
using SmtpServer.Storage;

namespace Mila.Testing;

/// <summary>
/// A real SMTP server on a loopback port of its own, with a self-signed certificate. It refuses connections until it is started.
/// </summary>
public sealed class TestSmtpServer : IAsyncDisposable, IMessageStore, IMailboxFilter, IUserAuthenticator
{
    private static readonly X509Certificate2 SelfSigned = CreateCertificate();

    private readonly Socket _reservation = new(AddressFamily.InterNetwork, SocketType.Stream, ProtocolType.Tcp);
    private readonly CancellationTokenSource _stop = new();
    private readonly ConcurrentQueue<MimeMessage> _received = new();
    private Task _running = Task.CompletedTask;
    private int _signIns;

    public TestSmtpServer()
    {
        _reservation.Bind(new IPEndPoint(IPAddress.Loopback, 0));
        Port = ((IPEndPoint)_reservation.LocalEndPoint!).Port;
    }

    public int Port { get; }

    /// <summary>With one, the server takes mail only after a sign-in.</summary>
    public string? Password { get; set; }

    public int SignIns => _signIns;

    public string? Greeting { get; private set; }

    /// <summary>The status code with which it answers a sender's or a recipient's address, or a mail's subject.</summary>
    public ConcurrentDictionary<string, int> Refusals { get; } = new();

    public IReadOnlyList<MimeMessage> Received => [.. _received];

    public IEnumerable<string> Recipients => _received.Select(message => message.To.Mailboxes.Single().Address);

    public void UseFor(TestClub club, string security = "none") =>
        (club.Environment["SMTP_HOST"], club.Environment["SMTP_PORT"], club.Environment["SMTP_SSL"]) = ("127.0.0.1", $"{Port}", security);

    public void Start(string security = "none")
    {
        var options = new SmtpServerOptionsBuilder().ServerName("test").Endpoint(endpoint =>
        {
            endpoint.Endpoint(new IPEndPoint(IPAddress.Loopback, Port)).IsSecure(security == "ssl")
                .AuthenticationRequired(Password is not null).AllowUnsecureAuthentication(security == "none");
            if (security != "none")
            {
                endpoint.Certificate(SelfSigned);
            }
        });
        var services = new SmtpServer.ComponentModel.ServiceProvider();
        services.Add((IMessageStore)this);
        services.Add((IMailboxFilter)this);
        services.Add((IUserAuthenticator)this);
        var server = new SmtpServer.SmtpServer(options.Build(), services);
        server.SessionCreated += (_, session) => session.Context.CommandExecuting += (_, executing) =>
        {
            if (executing.Command is EhloCommand hello)
            {
                Greeting = hello.DomainOrAddress;
            }
        };
        _reservation.Dispose();
        _running = server.StartAsync(_stop.Token);
    }

    public async ValueTask DisposeAsync()
    {
        await _stop.CancelAsync();
        await _running.ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing);
        _stop.Dispose();
        _reservation.Dispose();
    }

    async Task<SmtpResponse> IMessageStore.SaveAsync(
        ISessionContext context, IMessageTransaction transaction, ReadOnlySequence<byte> buffer, CancellationToken cancellationToken)
    {
        var message = await MimeMessage.LoadAsync(new MemoryStream(buffer.ToArray()), cancellationToken);
        if (Refusals.TryGetValue(message.Subject ?? "", out var code))
        {
            return new((SmtpReplyCode)code, "this looks like spam");
        }

        _received.Enqueue(message);
        return SmtpResponse.Ok;
    }

    Task<bool> IMailboxFilter.CanAcceptFromAsync(ISessionContext context, IMailbox from, int size, CancellationToken cancellationToken) =>
        Greeting == "localhost"
            ? throw new SmtpResponseException(new(SmtpReplyCode.TransactionFailed, "say who you are"))
            : AcceptAsync(from);

    Task<bool> IMailboxFilter.CanDeliverToAsync(ISessionContext context, IMailbox to, IMailbox from, CancellationToken cancellationToken) =>
        AcceptAsync(to);

    Task<bool> IUserAuthenticator.AuthenticateAsync(
        ISessionContext context, string user, string password, CancellationToken cancellationToken)
    {
        Interlocked.Increment(ref _signIns);
        return Task.FromResult(password == Password);
    }

    private static X509Certificate2 CreateCertificate()
    {
        using var key = RSA.Create(2048);
        using var certificate = new CertificateRequest("CN=127.0.0.1", key, HashAlgorithmName.SHA256, RSASignaturePadding.Pkcs1)
            .CreateSelfSigned(DateTimeOffset.UtcNow.AddDays(-1), DateTimeOffset.UtcNow.AddDays(1));

        // Windows serves TLS only with a key that has been through a file format.
        return X509CertificateLoader.LoadPkcs12(certificate.Export(X509ContentType.Pkcs12), null);
    }

    private Task<bool> AcceptAsync(IMailbox mailbox) => Refusals.TryGetValue(mailbox.AsAddress(), out var code)
        ? throw new SmtpResponseException(new((SmtpReplyCode)code, "no such mailbox"))
        : Task.FromResult(true);
}
