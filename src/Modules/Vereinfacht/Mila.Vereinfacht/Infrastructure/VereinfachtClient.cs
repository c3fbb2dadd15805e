using System.Globalization;
using System.Net;
using System.Text.Json;
using System.Text.Json.Nodes;
using Mila.Vereinfacht.Domain;

namespace Mila.Vereinfacht.Infrastructure;

/// <summary>
/// Vereinfacht's JSON:API for finance contacts. It never repeats a request: the outbox decides that.
/// Faults are <see cref="SyncException"/>.
/// </summary>
internal sealed class VereinfachtClient(HttpClient http, RequestBudget budget)
{
    private const string MediaType = "application/vnd.api+json";
    private const string Contacts = "finance-contacts";

    /// <summary>A list call, because a call by id answers a bad key with 404.</summary>
    public Task CheckAsync(Connection connection, CancellationToken cancellation) =>
        ListAsync(connection, "page[number]=1&page[size]=1", cancellation);

    public Task<List<Contact>> FindByEmailAsync(Connection connection, string email, CancellationToken cancellation) =>
        ListAsync(connection, $"filter[email]={Uri.EscapeDataString(email)}", cancellation);

    /// <param name="part">Of a first or last name; null lists all.</param>
    public Task<List<Contact>> FindByNameAsync(Connection connection, string? part, CancellationToken cancellation) =>
        ListAsync(connection, part is null ? "" : $"filter[query]={Uri.EscapeDataString(part)}", cancellation);

    /// <returns>Null for 404.</returns>
    public async Task<Contact?> GetAsync(Connection connection, string id, CancellationToken cancellation) =>
        await SendAsync(connection, HttpMethod.Get, $"{Contacts}/{Uri.EscapeDataString(id)}", null, cancellation) is { } data
            ? Read(data)
            : null;

    public async Task<string> CreateAsync(Connection connection, ContactData contact, CancellationToken cancellation)
    {
        var club = new { club = new { data = new { type = "clubs", id = connection.ClubId.ToString(CultureInfo.InvariantCulture) } } };
        var resource = new { type = Contacts, attributes = Write(contact), relationships = club };
        var created = await SendAsync(connection, HttpMethod.Post, Contacts, resource, cancellation);
        return Read(created ?? throw new SyncException(SyncFault.UnknownClub)).Id;
    }

    /// <returns>False for 404.</returns>
    public async Task<bool> UpdateAsync(Connection connection, string id, ContactData contact, CancellationToken cancellation)
    {
        var resource = new { type = Contacts, id, attributes = Write(contact) };
        return await SendAsync(connection, HttpMethod.Patch, $"{Contacts}/{Uri.EscapeDataString(id)}", resource, cancellation) is not null;
    }

    public async Task<List<Receipt>> ReceiptsAsync(Connection connection, string id, CancellationToken cancellation)
    {
        var data = await SendAsync(connection, HttpMethod.Get, $"{Contacts}/{Uri.EscapeDataString(id)}/receipts", null, cancellation);
        return
        [
            .. (data as JsonArray ?? [])
                .Select(receipt => ReadReceipt(receipt?["attributes"]))
                .OrderByDescending(receipt => receipt.BookedOn),
        ];
    }

    private static Contact Read(JsonNode? resource) =>
        resource is JsonObject && resource["id"] is { } id && resource["attributes"] is JsonObject fields
            ? new(id.ToString(), fields.Deserialize<ContactData>(JsonSerializerOptions.Web)!)
            : throw new SyncException(SyncFault.NotVereinfacht);

    private static Receipt ReadReceipt(JsonNode? fields)
    {
        var amount = decimal.TryParse(fields?["amount"]?.ToString(), CultureInfo.InvariantCulture, out var euros) ? euros : 0;
        return new(
            fields?["referenceNumber"]?.ToString(),
            fields?["bookingDate"]?.ToString() is { Length: >= 10 } booked && Dates.Parse(booked[..10], null) is { Failed: false } day
                ? day.Value
                : null,
            fields?["receiptType"]?.ToString() == "expense" ? -amount : amount,
            fields?["status"]?.ToString());
    }

    // Only the e-mail address may be null; any other field without a value is left out.
    private static Dictionary<string, object?> Write(ContactData contact) =>
        JsonSerializer
            .SerializeToNode(contact, JsonSerializerOptions.Web)!
            .AsObject()
            .Where(field => field.Value is not null || field.Key == "email")
            .Select(field => KeyValuePair.Create(field.Key, (object?)field.Value?.ToString()))
            .Concat([new("contactType", "person"), new("isExternal", true)])
            .ToDictionary();

    private static async Task<JsonObject?> BodyOfAsync(HttpResponseMessage response, CancellationToken cancellation)
    {
        try
        {
            return JsonNode.Parse(await response.Content.ReadAsByteArrayAsync(cancellation)) as JsonObject;
        }
        catch (JsonException)
        {
            return null;
        }
    }

    private async Task<List<Contact>> ListAsync(Connection connection, string filter, CancellationToken cancellation) =>
        await SendAsync(connection, HttpMethod.Get, $"{Contacts}?filter[isExternal]=true&{filter}".TrimEnd('&'), null, cancellation)
            is JsonArray found
            ? [.. found.Select(Read)]
            : throw new SyncException(SyncFault.NotVereinfacht);

    private async Task<JsonNode?> SendAsync(
        Connection connection, HttpMethod method, string path, object? data, CancellationToken cancellation)
    {
        using var response = await ExchangeAsync(connection, method, path, data, cancellation);
        var body = await BodyOfAsync(response, cancellation);
        if (response.StatusCode == HttpStatusCode.TooManyRequests)
        {
            await budget.PauseAsync(response.Headers.RetryAfter?.Delta ?? TimeSpan.FromMinutes(1), cancellation);
        }

        return (int)response.StatusCode switch
        {
            200 or 201 when body?["data"] is { } found => found,
            404 when body?["errors"] is not null => null,
            401 => throw new SyncException(SyncFault.BadKey),
            403 when body is not null => throw new SyncException(SyncFault.NeedsClubToken),
            422 when body?["errors"] is JsonArray errors => throw new SyncException(
                SyncFault.Refused, string.Join(" ", errors.Select(error => error?["detail"]).Distinct())),
            429 => throw new SyncException(SyncFault.Busy),
            >= 500 and var status => throw new SyncException(SyncFault.Unreachable, $"HTTP {status}"),
            _ => throw new SyncException(SyncFault.NotVereinfacht),
        };
    }

    private async Task<HttpResponseMessage> ExchangeAsync(
        Connection connection, HttpMethod method, string path, object? data, CancellationToken cancellation)
    {
        if (connection.Key.AsSpan().ContainsAnyExceptInRange('!', '~'))
        {
            throw new SyncException(SyncFault.BadKey);
        }

        if (!await budget.TryTakeAsync(cancellation))
        {
            throw new SyncException(SyncFault.Busy);
        }

        using var request = new HttpRequestMessage(method, $"{connection.ApiUrl}/{path}");
        request.Headers.Authorization = new("Bearer", connection.Key);
        request.Headers.Accept.Add(new(MediaType));
        request.Headers.AcceptLanguage.Add(new(Languages.Current.Name));

        // JSON:API forbids a charset on its media type.
        request.Content = data is null
            ? null
            : new ByteArrayContent(JsonSerializer.SerializeToUtf8Bytes(new { data })) { Headers = { ContentType = new(MediaType) } };
        try
        {
            return await http.SendAsync(request, cancellation);
        }
        catch (Exception exception)
            when (exception is HttpRequestException or TaskCanceledException && !cancellation.IsCancellationRequested)
        {
            throw new SyncException(SyncFault.Unreachable, exception.GetBaseException().Message);
        }
    }
}
