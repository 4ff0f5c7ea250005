using System.Runtime.InteropServices;

namespace Plot.Kernel;

/// <summary>
/// Writes to a Unix file descriptor. .NET's console stream hides a closed pipe, so that a program could print for ever; its
/// file stream loses bytes when a non-blocking pipe is full. The base class only supplies the rest of a stream's members.
/// </summary>
internal sealed partial class Descriptor(int number) : MemoryStream
{
    [LibraryImport("libc", EntryPoint = "fcntl")] public static partial int Control(int number, int command);

    // EINTR, and EAGAIN on Linux and on macOS, only mean "not now". The spinning soon turns into sleeping.
    public override void Write(ReadOnlySpan<byte> bytes)
    {
        for (SpinWait patience = new(); !bytes.IsEmpty; patience.SpinOnce())
        {
            nint count = write(number, bytes, bytes.Length), error = count < 0 ? Marshal.GetLastPInvokeError() : 0;
            bytes = error is 0 or 4 or 11 or 35 ? bytes[(int)Math.Max(count, 0)..] : throw new IOException(null, (int)error);
        }
    }

    [LibraryImport("libc", SetLastError = true)] private static partial nint write(int number, ReadOnlySpan<byte> bytes, nint n);
}
