#include "support/file_system.hpp"

#ifdef _WIN32
#define WIN32_LEAN_AND_MEAN
#include <fcntl.h>
#include <io.h>
#include <process.h>
#include <sys/stat.h>
#include <windows.h>
#else
#include <unistd.h>
#endif

namespace tightline::file_system {

namespace fs = std::filesystem;

#ifdef _WIN32

fs::path path_named(const std::string& name) {
  const auto bytes = static_cast<int>(name.size());
  // No encoding gives more wide characters than it has bytes.
  std::wstring wide(name.size(), L'\0');
  int length =
      MultiByteToWideChar(CP_UTF8, MB_ERR_INVALID_CHARS, name.data(), bytes, wide.data(), bytes);
  if (length == 0) length = MultiByteToWideChar(CP_ACP, 0, name.data(), bytes, wide.data(), bytes);
  wide.resize(length);
  return wide;
}

int process_id() {
  return _getpid();
}

bool may_write(const fs::path& file) {
  constexpr int for_writing = 2;
  return _waccess(file.c_str(), for_writing) == 0;
}

// The older of Windows's two C libraries does not know the mode "x" of fopen().
std::FILE* create(const fs::path& file) {
  constexpr int flags = _O_WRONLY | _O_CREAT | _O_EXCL | _O_BINARY | _O_NOINHERIT;
  const int descriptor = _wopen(file.c_str(), flags, _S_IREAD | _S_IWRITE);
  if (descriptor < 0) return nullptr;
  std::FILE* stream = _fdopen(descriptor, "wb");
  if (stream == nullptr) {
    _close(descriptor);
    _wremove(file.c_str());
  }
  return stream;
}

std::FILE* append_to(const fs::path& file) {
  return _wfopen(file.c_str(), L"ab");
}

bool flush_to_disk(std::FILE* stream) {
  return std::fflush(stream) == 0 && _commit(_fileno(stream)) == 0;
}

// Here rename() refuses a target that exists, as does std::filesystem's in some versions of MinGW.
std::error_code replace(const fs::path& file, const fs::path& target) {
  if (MoveFileExW(file.c_str(), target.c_str(), MOVEFILE_REPLACE_EXISTING) != 0) return {};
  const DWORD cause = GetLastError();
  // Either is what a target gives that another program has open.
  const bool denied = cause == ERROR_ACCESS_DENIED || cause == ERROR_SHARING_VIOLATION;
  return std::make_error_code(denied ? std::errc::permission_denied : std::errc::io_error);
}

#else

fs::path path_named(const std::string& name) {
  return name;
}

int process_id() {
  return getpid();
}

bool may_write(const fs::path& file) {
  return access(file.c_str(), W_OK) == 0;
}

std::FILE* create(const fs::path& file) {
  return std::fopen(file.c_str(), "wbx");
}

std::FILE* append_to(const fs::path& file) {
  return std::fopen(file.c_str(), "ab");
}

bool flush_to_disk(std::FILE* stream) {
  return std::fflush(stream) == 0 && fsync(fileno(stream)) == 0;
}

std::error_code replace(const fs::path& file, const fs::path& target) {
  std::error_code error;
  fs::rename(file, target, error);
  return error;
}

#endif

}  // namespace tightline::file_system
