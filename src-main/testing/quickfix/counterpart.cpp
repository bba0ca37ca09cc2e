// QuickFIX as the other end of a session, for either role. It sends each line of its input as a message, with | for
// SOH, and prints what it is given. Usage: counterpart initiator|acceptor SETTINGS [TAG=VALUE for its Logon ...]
#include <algorithm>
#include <dlfcn.h>
#include <iostream>
#include <memory>
#include <mutex>
#include <netinet/in.h>
#include <quickfix/Application.h>
#include <quickfix/FileStore.h>
#include <quickfix/Session.h>
#include <quickfix/SocketAcceptor.h>
#include <quickfix/SocketInitiator.h>

// QuickFIX 1.15 listens on every interface and has no setting to prevent it. Tests stay on loopback.
extern "C" int bind(int socket, const sockaddr *address, socklen_t length) noexcept {
  const auto real = reinterpret_cast<int (*)(int, const sockaddr *, socklen_t)>(dlsym(RTLD_NEXT, "bind"));
  if (address->sa_family != AF_INET) return real(socket, address, length);
  sockaddr_in local = *reinterpret_cast<const sockaddr_in *>(address);
  local.sin_addr.s_addr = htonl(INADDR_LOOPBACK);
  return real(socket, reinterpret_cast<const sockaddr *>(&local), length);
}

static void print(const std::string &what, std::string text = "") {
  static std::mutex turn;
  const std::lock_guard<std::mutex> guard(turn);
  std::replace(text.begin(), text.end(), '\x01', '|');
  std::cout << what << ' ' << text << std::endl;
}

struct Counterpart : FIX::NullApplication {
  std::vector<std::string> logonFields;

  void onLogon(const FIX::SessionID &) override { print("logon"); }
  void onLogout(const FIX::SessionID &) override { print("logout"); }
  void fromApp(const FIX::Message &message, const FIX::SessionID &) noexcept override { print("app", message.toString()); }
  void fromAdmin(const FIX::Message &message, const FIX::SessionID &) noexcept override { print("admin-in", message.toString()); }

  void toAdmin(FIX::Message &message, const FIX::SessionID &) override {
    if (message.getHeader().getField(35) == "A")
      for (const auto &field : logonFields) message.setField(std::stoi(field), field.substr(field.find('=') + 1));
    print("admin-out", message.toString());
  }
};

int main(int count, char **arguments) {
  Counterpart application;
  application.logonFields.assign(arguments + 3, arguments + count);
  const FIX::SessionSettings settings{std::string(arguments[2])};
  FIX::FileStoreFactory store(settings);
  std::unique_ptr<FIX::Initiator> initiator;
  std::unique_ptr<FIX::Acceptor> acceptor;
  if (std::string(arguments[1]) == "initiator") (initiator = std::make_unique<FIX::SocketInitiator>(application, store, settings))->start();
  else (acceptor = std::make_unique<FIX::SocketAcceptor>(application, store, settings))->start();
  print("ready");

  const FIX::SessionID id = *settings.getSessions().begin();
  const FIX::DataDictionary dictionary(settings.get(id).getString(id.isFIXT() ? "AppDataDictionary" : "DataDictionary"));
  for (std::string line; std::getline(std::cin, line);) {
    std::string text = "8=" + id.getBeginString().getValue() + "|9=0|" + line + "|10=000|";
    std::replace(text.begin(), text.end(), '|', '\x01');
    FIX::Message message(text, dictionary, false);
    FIX::Session::sendToTarget(message, id);
    print("sent", line);
  }
  std::_Exit(0);
}
