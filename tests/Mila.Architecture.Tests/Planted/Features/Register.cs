using Mila.Membership.Import.Domain;

namespace Mila.Membership.Register.Planted;

internal sealed record RegisterWithImportField(ImportOptions Options);

internal static class RegisterWithImportInLambda
{
    public static Func<Task<object>> Make() => async () =>
    {
        await Task.Yield();
        return new ImportOptions();
    };
}
