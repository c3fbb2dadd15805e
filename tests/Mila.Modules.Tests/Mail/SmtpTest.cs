using Mila.Mail.Application.Delivery;
using Mila.Membership.Mailings.Application;

namespace Mila.Modules.Tests.Mail;

/// <summary>A club whose mail server is still down.</summary>
public abstract class SmtpTest : ClubTest
{
    protected TestSmtpServer Smtp { get; } = new();

    public override async ValueTask InitializeAsync()
    {
        await base.InitializeAsync();
        Smtp.UseFor(Club);
        Club.Environment["MILA_BASE_URL"] = "https://mitglieder.example.org";
    }

    public override async ValueTask DisposeAsync()
    {
        await base.DisposeAsync();
        await Smtp.DisposeAsync();
        GC.SuppressFinalize(this);
    }

    protected Task DeliverAsync() => Club.SendAsync(new DeliverMail());

    /// <summary>Sends a mailing to new members with these addresses.</summary>
    protected async Task<Guid> WriteToAsync(params string[] addresses)
    {
        List<Guid> members = [];
        foreach (var address in addresses)
        {
            members.Add(await Club.AddMemberAsync(more: new() { Email = address }));
        }

        var id = await Club.SendAsync(new SaveMailing(null, "News", "Hello") { MemberIds = members });
        await Club.SendAsync(new SendMailing(id));
        return id;
    }
}
