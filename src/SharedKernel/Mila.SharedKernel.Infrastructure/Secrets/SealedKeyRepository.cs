using System.Security.Cryptography;
using System.Xml.Linq;
using Microsoft.AspNetCore.DataProtection.Repositories;
using Npgsql;

namespace Mila.SharedKernel.Infrastructure.Secrets;

/// <summary>Keeps the keys that protect cookies and forms in the database, sealed, so that every process shares them.</summary>
public sealed class SealedKeyRepository(NpgsqlDataSource dataSource, SecretBox secrets) : IXmlRepository
{
    /// <exception cref="EnvironmentException">This process has another secret key than the database.</exception>
    public IReadOnlyCollection<XElement> GetAllElements()
    {
        using var command = dataSource.CreateCommand("SELECT sealed_xml FROM kernel.data_protection_keys");
        using var reader = command.ExecuteReader();
        List<XElement> keys = [];
        try
        {
            while (reader.Read())
            {
                keys.Add(XElement.Parse(secrets.Open(reader.GetString(0))));
            }
        }
        catch (AuthenticationTagMismatchException exception)
        {
            throw new EnvironmentException(
                "The secret key does not fit this database. Set MILA_SECRET_KEY to the key it was first started with; "
                + "a generated one lies in that Mila's data folder.",
                exception);
        }

        return keys;
    }

    public void StoreElement(XElement element, string friendlyName)
    {
        using var command = dataSource.CreateCommand("INSERT INTO kernel.data_protection_keys (name, sealed_xml) VALUES ($1, $2)");
        command.Parameters.Add(new() { Value = friendlyName });
        command.Parameters.Add(new() { Value = secrets.Seal(element.ToString(SaveOptions.DisableFormatting)) });
        command.ExecuteNonQuery();
    }
}
