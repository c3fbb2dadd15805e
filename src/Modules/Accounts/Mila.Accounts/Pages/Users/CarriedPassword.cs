using System.Security.Cryptography;
using System.Text.Json;
using Microsoft.AspNetCore.DataProtection;
using Microsoft.AspNetCore.Http;
using Mila.Accounts.Contracts;
using Mila.Accounts.Domain;

namespace Mila.Accounts.Pages.Users;

/// <summary>A question repeats its form in hidden fields. A password goes through it sealed, never as it was typed.</summary>
internal sealed class CarriedPassword(IDataProtectionProvider protection)
{
    private const string Field = "SealedPassword";

    private readonly IDataProtector _protector = protection.CreateProtector(nameof(CarriedPassword));

    public static bool IsPassword(string field) => field.EndsWith("Password", StringComparison.OrdinalIgnoreCase);

    public void SealIn(HttpRequest request, NewPassword password)
    {
        var fields = request.Form.Where(field => !IsPassword(field.Key)).ToDictionary();
        fields[Field] = _protector.Protect(JsonSerializer.Serialize(password));
        request.Form = new FormCollection(fields);
    }

    public NewPassword? OpenIn(HttpRequest request)
    {
        try
        {
            return request.Form[Field] is [{ } carried] ? JsonSerializer.Deserialize<NewPassword>(_protector.Unprotect(carried)) : null;
        }
        catch (CryptographicException)
        {
            throw new RuleViolationException(Ticket.TimedOut);
        }
    }
}
