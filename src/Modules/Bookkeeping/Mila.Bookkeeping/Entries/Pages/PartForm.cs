using Mila.Bookkeeping.Entries.Application;
using Mila.Bookkeeping.Entries.Domain;
using Mila.SharedKernel.Web.Pages;

namespace Mila.Bookkeeping.Entries.Pages;

internal sealed class PartForm
{
    public Guid? Id { get; set; }

    public string? Amount { get; set; }

    public Guid? CategoryId { get; set; }

    /// <summary>Null for the category's.</summary>
    public int? Sphere { get; set; }

    public Guid? GroupId { get; set; }

    public Guid? PersonId { get; set; }

    public bool IsEmpty => string.IsNullOrWhiteSpace(Amount) && CategoryId is null;

    public static string KeyOf(int index, string field) => index == 0 && field != "amount" ? field : $"part_{index}_{field}";

    public static PartForm Of(Part part, decimal? amount, Categories categories) => new()
    {
        Id = part.Id,
        Amount = FormValues.Write(amount),
        CategoryId = part.CategoryId,
        Sphere = part.Sphere == categories.Find(part.CategoryId)?.Sphere ? null : (int?)part.Sphere,
        GroupId = part.GroupId,
        PersonId = part.PersonId,
    };

    public PartInput ToInput(decimal amount) => new(amount, CategoryId, Sphere, GroupId, PersonId, Id);
}
